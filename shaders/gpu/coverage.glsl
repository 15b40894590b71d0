// How many pixels a tiny flat cell covers. SplatCoverage.cs has the same, and says why.

uniform vec4 sizes;    // the radii of a collapsed cell, a leaf, the smallest polygon and the smallest exact one
uniform vec2 boosts;   // at the smallest exact polygon, and at a leaf
uniform float dimension;
uniform float tileGap;

float boostAt(float radius) {
    return mix(boosts.x, boosts.y, clamp(log(sizes.w / max(radius, sizes.x)) / log(sizes.w / sizes.y), 0.0, 1.0));
}

// As a multiple of what the smallest polygon covers.
float splatCoverage(float radius) {
    return boostAt(radius) * pow(max(radius, sizes.x) / sizes.z, dimension);
}

float spreading(float radius) {
    return clamp(4.0 * (radius - 0.5), 0.0, 1.0);
}

float widening(float radius) {
    if (radius >= sizes.w)
        return tileGap > 0.0 ? 1.0 - tileGap / radius * clamp((radius - sizes.w) / (6.0 * tileGap), 0.0, 1.0) : 1.0;
    return sqrt(boostAt(radius) / pow(radius / sizes.z, 2.0 - min(dimension, 2.0)));
}
