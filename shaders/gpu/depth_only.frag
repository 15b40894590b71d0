#version 330 core
// For faces that only hide what is behind them.

out vec4 fragment;

void main() {
    fragment = vec4(0.0);
}
