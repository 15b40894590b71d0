#version 330 core
// Blurred coverage and nearness into the mean nearness. A colour mask picks the channel that takes it.

uniform sampler2D source;

out vec4 fragment;

void main() {
    vec2 blurred = texelFetch(source, ivec2(gl_FragCoord.xy), 0).xy;
    fragment = vec4(blurred.y / max(blurred.x, 1e-12));
}
