// OpenGL drops a point whose centre is outside the viewport, so for points the viewport is larger than the picture.

uniform vec4 viewport; // left, top, width and height, in the framebuffer's pixels
uniform vec2 middle;   // where the line of sight meets them

vec2 clipOf(vec2 pixel) {
    return 2.0 * (pixel - viewport.xy) / viewport.zw - 1.0;
}
