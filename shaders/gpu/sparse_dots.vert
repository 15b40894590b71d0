#version 330 core
// While points are few, each is drawn as a dot.

#include "point.glsl"
#include "dot_quad.glsl"

uniform float dotSize;

void main() {
    vec3 point = project();
    emitDot(point.xy, dotSize, vec4(pointColor(), 1.0));
    if (point.z < 0.0)
        gl_Position = NOWHERE;
}
