#version 330 core
// Puts a point in its cell of the occupancy grid. The depth test keeps the first to come, or in 3D any that is nearer.

#include "point.glsl"
#include "fade.glsl"

uniform vec2 grid; // its size in cells
uniform float margin, cellsPerPixel;
uniform vec2 distanceRange;
uniform float depthSteps;
uniform bool isDrawn; // whether these points are already dots, and only take up room

// Its place in the cell, 12 bits each way; its distance; its colour, 8 bits a channel; and a tally, which blending adds up.
flat out vec4 value;

void main() {
    vec3 point = project();
    vec2 place = (point.xy + margin) * cellsPerPixel;
    float nearness = is3D ? floor(depthSteps + 1.0 - point.z * depthSteps / distanceRange.y) : 1.0;
    bool isSeen = point.z > distanceRange.x && point.z < distanceRange.y;
    gl_Position = isSeen ? vec4(2.0 * (floor(place) + 0.5) / grid - 1.0, -nearness / 256.0, 1.0) : NOWHERE;
    gl_PointSize = 1.0;

    float within = dot(floor(fract(place) * 4096.0), vec2(1.0, 4096.0));
    float color = dot(floor(pointColor() * 255.0 + 0.5), vec3(1.0, 256.0, 65536.0));
    value = vec4(within, isDrawn ? 0.0 : point.z, color, ONE_DOT + opacityAt(point.z));
}
