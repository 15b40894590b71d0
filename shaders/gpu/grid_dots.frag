#version 330 core
// Draws the dots of the occupancy grid: each pixel looks through the cells whose dots could touch it.

#include "shading.glsl"
#include "dot.glsl"

uniform sampler2D cells, domeLight;
uniform bool isLit;
uniform vec2 grid;
uniform float margin, cellsPerPixel, dotSize;
uniform bool is3D;

#include "fade.glsl"

out vec4 fragment;

vec4 dotOf(ivec2 cell) {
    vec4 value = texelFetch(cells, cell, 0);
    if (value.y == 0.0)
        return vec4(0.0);
    int within = int(value.x), rgb = int(value.z);
    vec2 toCorner = gl_FragCoord.xy + margin - vec2(cell) / cellsPerPixel;
    vec2 offset = toCorner - (vec2(within & 4095, within >> 12) + 0.5) / (4096.0 * cellsPerPixel);
    vec4 color = vec4(vec3(rgb & 255, (rgb >> 8) & 255, rgb >> 16) / 255.0, opacityAt(value.y) * faintnessOf(dotSize)) * tint();
    color.rgb *= isLit ? texelFetch(domeLight, cell, 0).r : 1.0;
    float clear = 1.0 - color.a * clamp(0.5 - outsideDot(offset, radiusOf(dotSize)), 0.0, 1.0);

    // Only a cell's nearest dot is kept. Those behind it were counted, and lie anywhere in the cell.
    float outside = outsideDot(toCorner - 0.5 / cellsPerPixel, radiusOf(dotSize));
    float behind = floor(value.w / ONE_DOT) - 1.0;
    float opacityBehind = (mod(value.w, ONE_DOT) - opacityAt(value.y)) / max(behind, 1.0) * faintnessOf(dotSize) * tint().a;
    float meanCoverage = clamp(0.5 - outside / (1.0 + 0.35 / cellsPerPixel), 0.0, 1.0);
    clear *= pow(max(1.0 - opacityBehind * meanCoverage, 1e-6), behind);
    return vec4(color.rgb, 1.0) * (1.0 - clear);
}

void main() {
    vec2 pixel = gl_FragCoord.xy + margin;
    ivec2 first = max(ivec2((pixel - extentOf(dotSize)) * cellsPerPixel), 0);
    ivec2 last = min(ivec2((pixel + extentOf(dotSize)) * cellsPerPixel), ivec2(grid) - 1);

    // The dots' order is lost, so their colours mix by how much each covers.
    vec4 sum = vec4(0.0);
    float clear = 1.0;
    for (int y = first.y; y <= last.y; y++) {
        for (int x = first.x; x <= last.x; x++) {
            vec4 one = dotOf(ivec2(x, y));
            sum += one;
            clear *= 1.0 - one.a;
        }
    }
    fragment = sum.a > 0.0 ? sum / sum.a * (1.0 - clear) : vec4(0.0);
}
