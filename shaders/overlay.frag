#version 330 core
// Letters and thumbnails come from a texture, and plain shapes from a white texel of the font's.

uniform sampler2D image;

in vec2 place;
in vec4 ink;

out vec4 fragment;

void main()
{
    vec4 color = ink * texture(image, place);
    fragment = vec4(color.rgb * color.a, color.a);
}
