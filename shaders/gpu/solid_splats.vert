#version 330 core
// A solid's cell of a few pixels becomes one point in place of a dozen triangles. Its fragments cast rays through the cell.

#include "patch.glsl"
#include "sprite.glsl"

uniform float samplesPerPixel; // each way
uniform bool isFlat;

flat out vec3 centerAndStep;   // in samples, and the size of a sample in the cell's own units
flat out mat3 cellFromView;    // leaving out the cell's size
flat out vec3 sight;           // in the cell's coordinates
flat out vec4 cellColor;

void main() {
    Cell cell = cellAt(gl_VertexID);
    float distance = -cell.center.z;
    float focal = cellFocal * samplesPerPixel;
    vec2 center = middle + cell.center.xy * vec2(1.0, -1.0) * focal / distance;

    // A flat cell has no volume, so one of its size stands in.
    cellFromView = isFlat ? mat3(1.0) : inverse(cell.linear / cell.norm);
    centerAndStep = vec3(center, distance / (focal * cell.norm));
    sight = cellFromView * cell.center;
    cellColor = colorOf(cell);

    vec4 clip = clipFromView * vec4(cell.center, 1.0);
    bool isSeen = isInRange(cell) && distance > 0.0 && cell.norm > 0.0;
    gl_Position = isSeen ? vec4(clipOf(center), clip.z / clip.w, 1.0) : NOWHERE;
    // Away from the middle of the picture, a sphere shows as a longer ellipse.
    gl_PointSize = clamp(2.0 * cell.radius * samplesPerPixel * length(cell.center) / distance + 0.5, 1.0, 32.0);
}
