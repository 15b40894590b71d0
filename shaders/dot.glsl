// The shape of a dot. DotRasterizer.cs has the same.

uniform int shape; // as in DotShape

// A dot thinner than a pixel is drawn a pixel wide, and fainter.
float radiusOf(float size) {
    return max(size, 1.0) / 2.0;
}

float faintnessOf(float size) {
    return min(size * size, 1.0);
}

// How far from its centre a dot shows.
float extentOf(float size) {
    return radiusOf(size) * (shape == 2 ? 1.3 : 1.0) + 0.5;
}

// The distance outside the edge of a disc, a square or a triangle, which gives a smooth rim.
float outsideDot(vec2 offset, float radius) {
    if (shape == 0)
        return length(offset) - radius;
    if (shape == 1)
        return max(abs(offset.x), abs(offset.y)) - radius;
    return max(offset.y, 0.8660254 * abs(offset.x) - 0.5 * offset.y) - 0.57735 * radius;
}
