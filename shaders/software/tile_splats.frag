#version 330 core
// Tiny cells, dots or the density of points: pixels that the processor has added up.

#include "shading.glsl"

uniform vec2 corner; // of the tile
uniform sampler2D splats, nearness;

out vec4 fragment;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy - corner);
    fragment = texelFetch(splats, pixel, 0);
#ifdef SOLID
    if (fragment.a > 0.0)
        fragment = shadeSplats(fragment, 1.0 / texelFetch(nearness, pixel, 0).r);
#else
    fragment = shadeSplats(fragment, 1.0);
#endif
}
