// What every fragment shader here shares. Pixels count from the top left of the framebuffer, and colours go out premultiplied.

uniform vec4 pane;        // left, top, width and height, in the framebuffer's pixels
uniform vec4 tintTop, tintMiddle, tintBottom;

vec2 placeInPane()
{
    return (gl_FragCoord.xy - pane.xy) / pane.zw;
}

vec4 tint()
{
    float down = 2.0 * clamp(placeInPane().y, 0.0, 1.0);
    return mix(mix(tintTop, tintMiddle, min(down, 1.0)), tintBottom, max(down - 1.0, 0.0));
}

vec4 premultiplied(vec4 color)
{
    return vec4(color.rgb * color.a, color.a);
}

#ifdef SOLID
uniform vec3 light;
uniform float far;
uniform float cues;       // 1 where hollows and distance are shown, else 0
uniform sampler2D relief; // mean nearness around each place, within four radii
uniform vec4 reliefRadii;
uniform vec2 reliefExtent;

// Ambient light, a weak lamp at the eye, and the movable light by Lambert's law. Lighting.cs has the same.
float lightOn(vec3 normal)
{
    return min(1.0, 0.48 + 0.22 * max(normal.z, 0.0) + 0.5 * max(dot(normal, light), 0.0));
}

// The further a point lies behind its surroundings, the less light reaches it.
// At its far edge a sloping face lies behind the rest of itself, which is no hollow.
float openness(float distance, float slope)
{
    vec4 around = textureLod(relief, 0.5 + (placeInPane() - 0.5) / reliefExtent, 0.0);
    vec4 sunk = max((around * distance - 1.0) / reliefRadii - slope, 0.0);
    float hidden = dot(sunk / (sunk + 1.0), vec4(0.14, 0.2, 0.24, 0.24));
    return 1.0 - cues * hidden;
}

// Things fade out before the far plane can cut them off.
float presence(float distance)
{
    float haze = 1.0 / (1.0 + cues * 0.14 * max(distance - 2.2, 0.0));
    return haze * (1.0 - smoothstep(0.3 * far, far, distance));
}
#endif
