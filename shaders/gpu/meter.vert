#version 330 core
// Measures the exposure: each pixel that was hit becomes a point on the texel of its step, where blending counts it.

#include "tone.glsl"

uniform int width; // of the histogram
uniform ivec2 tally; // the rows of one tally, and how many tallies share the work, so that few points wait for one texel

flat out vec4 value;

void main() {
    float hits = texelFetch(histogram, ivec2(gl_VertexID % width, gl_VertexID / width), 0).a;
    ivec2 texel = stepOf(hits) + ivec2(0, tally.x * (gl_VertexID % tally.y));
    vec2 clip = 2.0 * (vec2(texel) + 0.5) / vec2(256, tally.x * tally.y) - 1.0;
    gl_Position = vec4(hits > 0.0 ? clip : vec2(2.0), 0.0, 1.0);
    gl_PointSize = 1.0;
    value = vec4(1.0);
}
