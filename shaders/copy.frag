#version 330 core
// Lays a premultiplied picture over the viewport, stretched as needed.

uniform sampler2D picture;
uniform vec4 placement; // takes a pixel to its place in the texture: a scale, then a shift

out vec4 fragment;

void main() {
    fragment = textureLod(picture, gl_FragCoord.xy * placement.xy + placement.zw, 0.0);
}
