#version 330 core
// Gathers each pixel's four samples into one texel: the form of a shadow map.

#include "depth.glsl"

out vec4 fragment;

void main() {
    for (int i = 0; i < 4; i++)
        fragment[i] = nearnessAt(sampleOf(ivec2(gl_FragCoord.xy), i));
}
