#version 330 core
// Tone mapping: looks each pixel's count up in the fitted curve.

#include "tone.glsl"

uniform sampler2D tones;
uniform bool hasColors;

out vec4 fragment;

void main() {
    vec4 sum = texelFetch(histogram, ivec2(gl_FragCoord.xy), 0);
    fragment = texelFetch(tones, stepOf(sum.a), 0);
    if (hasColors && sum.a > 0.0)
        fragment.rgb += sum.rgb / sum.a * (fragment.a - fragment.r);
}
