#version 330 core
// The panel's triangles come in pixels, counted from the window's top left corner.

uniform vec2 window;

layout(location = 0) in vec2 position;
layout(location = 1) in vec2 texel;
layout(location = 2) in vec4 color;

out vec2 place;
out vec4 ink;

void main()
{
    gl_Position = vec4((2.0 * position / window - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
    place = texel;
    ink = color;
}
