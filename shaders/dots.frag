#version 330 core
// Cuts a disc, a square or a triangle out of a point's square. The distance to its edge gives a smooth rim.

#include "shading.glsl"

uniform int shape;    // as in DotShape
uniform float tinted;

flat in vec3 centerAndRadius;
flat in vec4 dotColor;

out vec4 fragment;

void main()
{
    vec2 offset = gl_FragCoord.xy - centerAndRadius.xy;
    float radius = centerAndRadius.z;
    float outside = shape == 0 ? length(offset) - radius
                  : shape == 1 ? max(abs(offset.x), abs(offset.y)) - radius
                  : max(offset.y, 0.8660254 * abs(offset.x) - 0.5 * offset.y) - 0.57735 * radius;
    fragment = premultiplied(dotColor * mix(vec4(1.0), tint(), tinted)) * clamp(0.5 - outside, 0.0, 1.0);
}
