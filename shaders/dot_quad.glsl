// Each dot is an instance of a square of four vertices. Points would do, but some drivers cap their size at 64 pixels.

#include "dot.glsl"

uniform vec2 window; // in pixels

flat out vec3 centerAndRadius;
flat out vec4 dotColor;

void emitDot(vec2 center, float size, vec4 color) {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    gl_Position = vec4(2.0 * (center + corner * extentOf(size)) / window - 1.0, 0.0, 1.0);
    centerAndRadius = vec3(center, radiusOf(size));
    dotColor = vec4(color.rgb, color.a * faintnessOf(size));
}
