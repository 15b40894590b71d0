#version 330 core
// Hands on what the vertex shader worked out for a point of one pixel.

flat in vec4 value;

out vec4 fragment;

void main() {
    fragment = value;
}
