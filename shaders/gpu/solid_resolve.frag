#version 330 core
// Averages the samples that show tiny cells, and shades them.

#include "shading.glsl"
#include "depth.glsl"

uniform vec2 corner; // of the pane's part of the picture
uniform sampler2D splats;

out vec4 fragment;

void main() {
    vec4 sum = vec4(0.0);
    float nearness = 0.0;
    for (int i = 0; i < 4; i++) {
        ivec2 place = sampleOf(ivec2(gl_FragCoord.xy - corner), i);
        vec4 color = texelFetch(splats, place, 0);
        sum += color;
        nearness += color.a * nearnessAt(place);
    }
    fragment = nearness > 0.0 ? shadeSplats(sum / 4.0, sum.a / nearness) : vec4(0.0);
}
