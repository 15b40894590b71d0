#version 330 core
// Cells too small to be triangles, or the density of points: pixels that the processor has added up.

#include "shading.glsl"

uniform vec2 corner; // of the tile
uniform sampler2D dust, nearness;

out vec4 fragment;

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy - corner);
    vec4 speck = texelFetch(dust, pixel, 0);
    fragment = speck * premultiplied(tint());
#ifdef SOLID
    if (fragment.a > 0.0)
    {
        float distance = 1.0 / texelFetch(nearness, pixel, 0).r;
        fragment.rgb *= openness(distance, 0.15);
        // A screen shows half a value as a quarter of the light, which would leave a sparse solid dim.
        fragment *= presence(distance) * inversesqrt(speck.a);
    }
#endif
}
