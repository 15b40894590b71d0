#version 330 core
// For a block of pixels, the share of its samples that the solid covers, and their nearness in the same proportion.
// Carrying the coverage along keeps the background out of a mean.

#include "depth.glsl"

uniform int block; // pixels each way

out vec4 fragment;

void main() {
    int side = 2 * block;
    vec2 sum = vec2(0.0);
    for (int i = 0; i < side * side; i++) {
        float nearness = nearnessAt(ivec2(gl_FragCoord.xy) * side + ivec2(i % side, i / side));
        sum += vec2(nearness > 0.0 ? 1.0 : 0.0, nearness);
    }
    fragment = vec4(sum / float(side * side), 0.0, 0.0);
}
