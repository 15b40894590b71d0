#version 330 core
// The corners of triangles that the processor made, already in view space: small numbers at any zoom.

uniform mat4 clipFromView;

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 color;
layout(location = 2) in vec4 surface; // the outward normal, and whether the tint applies
layout(location = 3) in vec2 place;

flat out vec4 faceColor;
flat out vec4 faceSurface;
out vec2 placeOnFace;

void main()
{
    gl_Position = clipFromView * vec4(position, 1.0);
    faceColor = color;
    faceSurface = surface;
    placeOnFace = place;
}
