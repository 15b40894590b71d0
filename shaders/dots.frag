#version 330 core
// Cuts a dot out of its square.

#include "shading.glsl"
#include "dot.glsl"

uniform float tinted;

flat in vec3 centerAndRadius;
flat in vec4 dotColor;

out vec4 fragment;

void main() {
    float coverage = clamp(0.5 - outsideDot(gl_FragCoord.xy - centerAndRadius.xy, centerAndRadius.z), 0.0, 1.0);
    fragment = premultiplied(dotColor * mix(vec4(1.0), tint(), tinted)) * coverage;
}
