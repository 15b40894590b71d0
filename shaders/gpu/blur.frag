#version 330 core
// One direction of a 1-2-1 blur. Blurring again with twice the spacing doubles the radius at the same cost.

uniform sampler2D source;
uniform vec2 spacing;

out vec4 fragment;

vec4 at(vec2 pixel) {
    return texelFetch(source, clamp(ivec2(floor(pixel)), ivec2(0), textureSize(source, 0) - 1), 0);
}

void main() {
    fragment = (at(gl_FragCoord.xy - spacing) + 2.0 * at(gl_FragCoord.xy) + at(gl_FragCoord.xy + spacing)) / 4.0;
}
