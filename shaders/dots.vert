#version 330 core
// Each point of the chaos game becomes a square, a pixel larger than its dot.

uniform vec4 viewport; // left, top, width and height
uniform float room;    // how much wider than its size a dot's shape is

layout(location = 0) in vec2 position;
layout(location = 1) in float size;
layout(location = 2) in vec4 color;

flat out vec3 centerAndRadius;
flat out vec4 dotColor;

void main()
{
    gl_Position = vec4(2.0 * (position - viewport.xy) / viewport.zw - 1.0, 0.0, 1.0);
    gl_PointSize = max(size, 1.0) * room + 1.0;
    // A dot thinner than a pixel is drawn a pixel wide, and fainter.
    centerAndRadius = vec3(position, max(size, 1.0) / 2.0);
    dotColor = vec4(color.rgb, color.a * min(size * size, 1.0));
}
