#version 330 core
// Dots that the processor has placed, in pixels.

#include "dot_quad.glsl"

layout(location = 0) in vec2 position;
layout(location = 1) in float size;
layout(location = 2) in vec4 color;

void main() {
    emitDot(position, size, color);
}
