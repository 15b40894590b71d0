#version 330 core
// The edges of large cells, as thin rectangles, since core OpenGL has no wide lines. Tessellator.cs has the same.

#include "mesh.glsl"

uniform float halfWidth; // in pixels
uniform float near;

// For each vertex of a rectangle's two triangles: which end, and which side.
const vec2 CORNERS[6] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));

vec3 inFrontOfEye(vec3 end, vec3 other) {
    return end.z <= -near ? end : mix(end, other, (-near - end.z) / (other.z - end.z));
}

void main() {
    Cell cell = cellAt(gl_VertexID / verticesPerCell);
    int vertex = gl_VertexID % verticesPerCell;
    vec4 fromAndFace = texelFetch(mesh, 2 * (vertex / 6));
    vec3 from = cell.linear * fromAndFace.xyz + cell.origin;
    vec3 to = cell.linear * texelFetch(mesh, 2 * (vertex / 6) + 1).xyz + cell.origin;
    vec2 pixel = vec2(1.0); // its size at each end
    bool isSeen = isInRange(cell);
#ifdef SOLID
    isSeen = isSeen && min(from.z, to.z) < -near;
    vec3 clipped = inFrontOfEye(from, to);
    to = inFrontOfEye(to, from);
    from = clipped;
    pixel = -vec2(from.z, to.z) / cellFocal;
#endif

    // The ends stand out by half the width, which closes the joints.
    vec2 onScreen = to.xy / pixel.y - from.xy / pixel.x;
    vec2 along = (dot(onScreen, onScreen) > 1e-12 ? normalize(onScreen) : vec2(1.0, 0.0)) * halfWidth;
    vec2 corner = CORNERS[vertex % 6];
    vec3 position = corner.x < 0.0 ? from : to;
    position.xy += (corner.x * along + corner.y * vec2(-along.y, along.x)) * (corner.x < 0.0 ? pixel.x : pixel.y);

    gl_Position = isSeen ? clipFromView * vec4(position, 1.0) : NOWHERE;
    faceColor = colorOf(cell, int(fromAndFace.w));
    faceSurface = vec4(0.0, 0.0, 0.0, 1.0);
    placeOnFace = vec2(0.5);
}
