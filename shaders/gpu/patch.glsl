// Self-similarity is instancing. A patch's cells stay in a buffer, and each instance is a root: a map to put them under.

#include "ramp.glsl"

layout(location = 0) in vec3 rootX;
layout(location = 1) in vec3 rootY;
layout(location = 2) in vec3 rootZ;
layout(location = 3) in vec3 rootOrigin;
layout(location = 4) in vec4 rootColor; // a ColorMap's offset and scale

uniform samplerBuffer cells; // four texels for each PatchCell
uniform vec4 bound;          // the centre and radius of the mesh's bounding sphere
uniform vec2 radiusRange;    // cells of other sizes on screen are left to another draw
uniform float cellFocal;     // pixels for a unit of view space, at a distance of 1
uniform bool usesCodes;
uniform bool keepsCodes;     // the gasket's shader goes on from the code itself
uniform mat4 clipFromView;

// A vertex here is clipped away, and with it its point or triangle.
const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

struct Cell {
    mat3 linear;
    vec3 origin;
    vec3 center;
    float norm;   // the most that its map stretches any length
    float radius; // in pixels
    vec3 code;
};

// As Affine.Stretch has it.
float operatorNorm(mat3 m) {
    mat3 gram = transpose(m) * m;
#ifdef SOLID
    vec3 rows = abs(gram[0]) + abs(gram[1]) + abs(gram[2]);
    return sqrt(max(rows.x, max(rows.y, rows.z)));
#else
    return sqrt((gram[0].x + gram[1].y + length(vec2(gram[0].x - gram[1].y, 2.0 * gram[0].y))) / 2.0);
#endif
}

Cell cellAt(int index) {
    vec4 a = texelFetch(cells, 4 * index), b = texelFetch(cells, 4 * index + 1);
    vec4 c = texelFetch(cells, 4 * index + 2), color = texelFetch(cells, 4 * index + 3);
    mat3 root = mat3(rootX, rootY, rootZ);

    Cell cell;
    cell.linear = root * mat3(a.xyz, vec3(a.w, b.xy), vec3(b.zw, c.x));
    cell.origin = root * c.yzw + rootOrigin;
    cell.center = cell.linear * bound.xyz + cell.origin;
    cell.norm = operatorNorm(cell.linear);
    cell.radius = cell.norm * bound.w;
#ifdef SOLID
    cell.radius *= cellFocal / max(-cell.center.z - cell.radius, 1e-6);
#endif
    cell.code = color.w * rootColor.xyz + rootColor.w * color.xyz;
    return cell;
}

bool isInRange(Cell cell) {
    return cell.radius >= radiusRange.x && cell.radius <= radiusRange.y;
}

vec4 colorOf(Cell cell) {
    if (!usesCodes)
        return vec4(1.0);
    return keepsCodes ? vec4(cell.code, 1.0) : colorOf(cell.code);
}
