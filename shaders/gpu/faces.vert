#version 330 core
// The triangles of large cells. A vertex's number says which cell it belongs to, and which corner of the mesh it is.

#include "mesh.glsl"
#include "coverage.glsl"

uniform vec3 meshMiddle; // the mean of its corners

void main() {
    Cell cell = cellAt(gl_VertexID / verticesPerCell);
    int first = 4 * (gl_VertexID % verticesPerCell);
    vec4 cornerAndFace = texelFetch(mesh, first);
    vec3 position = cell.linear * cornerAndFace.xyz + cell.origin;
    vec3 normal = vec3(0.0);
    bool isSeen = isInRange(cell);
#ifdef SOLID
    // The cofactors carry a normal through a map that squashes, and the determinant's sign through one that mirrors.
    mat3 m = cell.linear / cell.norm;
    mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
    normal = normalize(cofactors * texelFetch(mesh, first + 1).xyz) * sign(dot(m[0], cofactors[0]));
    // Back-face culling, from one point for the whole face, so that its corners agree.
    isSeen = isSeen && dot(normal, cell.linear * texelFetch(mesh, first + 2).xyz + cell.origin) <= 0.0;
#else
    position = mix(cell.linear * meshMiddle + cell.origin, position, widening(cell.radius));
#endif
    gl_Position = isSeen ? clipFromView * vec4(position, 1.0) : NOWHERE;
    faceColor = colorOf(cell, int(cornerAndFace.w));
    faceSurface = vec4(normal, tinted);
    placeOnFace = texelFetch(mesh, first + 3).xy;
}
