#version 330 core
// Eye-dome lighting: how bright the dot of each cell of the grid is, given how many around it are nearer. EyeDome.cs has the same.

uniform sampler2D cells;
uniform vec2 grid;
uniform float radius, depth;

out vec4 fragment;

const vec2 AROUND[8] = vec2[](
    vec2(0.0, -1.0), vec2(0.35, -0.35), vec2(0.8, 0.0), vec2(0.2, 0.2), vec2(0.0, 0.6), vec2(-0.3, 0.3), vec2(-0.9, 0.0), vec2(-0.5, -0.5));

void main() {
    ivec2 cell = ivec2(gl_FragCoord.xy);
    float distance = texelFetch(cells, cell, 0).y;
    float hidden = 0.0;
    for (int i = 0; i < 8; i++) {
        float other = texelFetch(cells, clamp(cell + ivec2(floor(AROUND[i] * radius + 0.5)), ivec2(0), ivec2(grid) - 1), 0).y;
        float nearer = other > 0.0 ? max(distance - other, 0.0) : 0.0;
        hidden += nearer / (nearer + depth);
    }
    fragment = vec4(exp(-0.19 * hidden));
}
