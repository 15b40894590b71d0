// What the shaders that draw a mesh for each cell share. They hand cells.frag what triangles.vert does.

#include "patch.glsl"

uniform samplerBuffer mesh;
uniform int verticesPerCell;
uniform bool usesFaceColors;
uniform vec4 faceColors[64];
uniform float tinted;

flat out vec4 faceColor;
flat out vec4 faceSurface;
out vec2 placeOnFace;

vec4 colorOf(Cell cell, int face) {
    return usesFaceColors ? faceColors[face] : colorOf(cell);
}
