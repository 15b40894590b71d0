#version 330 core
// Adds a point to its pixel of the density histogram: blending sums the colours, and counts the hits in alpha.

#include "point.glsl"

uniform vec2 window; // in pixels

flat out vec4 value;

void main() {
    vec3 point = project();
    gl_Position = point.z > 0.0 ? vec4(2.0 * (floor(point.xy) + 0.5) / window - 1.0, 0.0, 1.0) : NOWHERE;
    gl_PointSize = 1.0;
    value = vec4(pointColor(), 1.0);
}
