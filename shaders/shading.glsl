// What the fragment shaders share. Pixels count from the top left of the framebuffer, and colours go out premultiplied.

uniform vec4 pane;        // left, top, width and height, in the framebuffer's pixels
uniform vec4 tintTop, tintMiddle, tintBottom;
uniform vec4 background;

vec2 placeInPane() {
    return (gl_FragCoord.xy - pane.xy) / pane.zw;
}

vec4 tint() {
    float down = 2.0 * clamp(placeInPane().y, 0.0, 1.0);
    return mix(mix(tintTop, tintMiddle, min(down, 1.0)), tintBottom, max(down - 1.0, 0.0));
}

vec4 premultiplied(vec4 color) {
    return vec4(color.rgb * color.a, color.a);
}

#ifdef SOLID
#include "lighting.glsl"
#endif

// A pixel of cells too small to be triangles, whose alpha is their coverage. In a solid they are lit already.
vec4 shadeSplats(vec4 splats, float distance) {
    vec4 color = splats * premultiplied(tint());
#ifdef SOLID
    color.rgb *= dimming(ambientOcclusion(distance, 0.15), sunlight(distance, vec3(0.0), 4.0));
    // A screen shows half a value as a quarter of the light, which would leave a sparse solid dim.
    color *= presence(distance) * inversesqrt(splats.a);
#endif
    return color;
}
