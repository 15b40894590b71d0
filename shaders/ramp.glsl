// Turns a colour code into a colour. ColorRamp.cs has the same.

uniform sampler2D ramp;
uniform float rampScale; // 0 where the code is the colour itself

vec4 colorOf(vec3 code) {
    if (rampScale == 0.0)
        return vec4(code, 1.0);
    float size = float(textureSize(ramp, 0).x);
    return texelFetch(ramp, ivec2(mod(floor(code.x * rampScale + 0.5) + 0.5, size), 0), 0);
}
