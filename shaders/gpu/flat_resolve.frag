#version 330 core
// Summed splats into pixels: more than full coverage is full coverage.

#include "shading.glsl"

uniform vec2 corner; // of the pane's part of the picture
uniform sampler2D splats;

out vec4 fragment;

void main() {
    vec4 sum = texelFetch(splats, ivec2(gl_FragCoord.xy - corner), 0);
    fragment = shadeSplats(sum / max(sum.a, 1.0), 1.0);
}
