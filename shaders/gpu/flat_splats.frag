#version 330 core
// Shares a splat among its pixels by a tent filter, so that nothing jumps as the camera moves. Blending adds them up.

flat in vec2 center;
flat in vec4 splat;

out vec4 fragment;

void main() {
    vec2 share = max(1.0 - abs(gl_FragCoord.xy - center), 0.0);
    fragment = splat * share.x * share.y;
}
