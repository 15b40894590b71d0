#version 330 core
// Shares a splat among its pixels by a tent filter, so that nothing jumps as the camera moves. Blending adds them up.

flat in vec2 center, spread;
flat in vec4 splat;

out vec4 fragment;

float tent(vec2 middle) {
    vec2 share = max(1.0 - abs(gl_FragCoord.xy - middle), 0.0);
    return share.x * share.y;
}

void main() {
    fragment = splat * (tent(center - spread) + tent(center) + tent(center + spread)) / 3.0;
}
