#version 330 core
// The gasket decided for each pixel, with no cells at all.
// A point of a triangle is in the copy at a corner when that corner's barycentric coordinate is over a half.
// Doubling the coordinates then looks into that copy. A point that is in none of the three is in the hole.

#include "shading.glsl"
#include "ramp.glsl"

uniform float levels;      // the holes of a fractional last level are fading in
uniform mat4 cornerColors; // what each corner adds to an address's colour at the first level

flat in vec4 faceColor;
flat in vec4 faceSurface;
in vec2 placeOnFace;

out vec4 fragment;

vec4 colorAt(vec2 place)
{
    vec3 weights = max(vec3(place, 1.0 - place.x - place.y), 0.0);
    vec3 address = vec3(0.0);
    float cover = 1.0, share = 1.0;
    for (float level = 0.0; level < levels; level++)
    {
        vec3 corner = step(0.5, weights);
        if (corner == vec3(0.0))
            cover *= 1.0 - min(levels - level, 1.0);
        address += corner * share;
        weights = 2.0 * weights - corner;
        share /= 2.0;
    }
    return colorOf(clamp(faceColor.rgb + mat3(cornerColors) * address, 0.0, 1.0)) * cover;
}

void main()
{
    // Four samples on a tilted grid, as multisampling has them.
    vec2 right = dFdx(placeOnFace) / 8.0, down = dFdy(placeOnFace) / 8.0;
    vec4 sum = colorAt(placeOnFace + right + 3.0 * down) + colorAt(placeOnFace - right - 3.0 * down)
             + colorAt(placeOnFace + 3.0 * right - down) + colorAt(placeOnFace - 3.0 * right + down);
    vec4 color = sum / 4.0 * premultiplied(tint());
    fragment = color + (1.0 - color.a) * background;
}
