#version 330 core
// A flat cell smaller than a pixel becomes a point over the four nearest pixels.

#include "patch.glsl"
#include "coverage.glsl"
#include "sprite.glsl"

uniform float thresholdCoverage;
uniform vec3 meshSpread; // see CellLayer.SplatSpreadOf

flat out vec2 center, spread;
flat out vec4 splat;

void main() {
    Cell cell = cellAt(gl_VertexID);
    center = middle + cell.center.xy * vec2(1.0, -1.0);
    spread = (cell.linear * meshSpread).xy * vec2(1.0, -1.0) * spreading(cell.radius);
    splat = colorOf(cell) * thresholdCoverage * splatCoverage(cell.radius);
    gl_Position = isInRange(cell) ? vec4(clipOf(center), 0.0, 1.0) : NOWHERE;
    gl_PointSize = spread == vec2(0.0) ? 2.0 : 4.0;
}
