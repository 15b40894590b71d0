// Reads a depth buffer that has four samples for each pixel, two each way.

uniform sampler2D depths;
uniform vec2 nearnessRange; // one over the distances of the near and the far plane

ivec2 sampleOf(ivec2 pixel, int number) {
    return 2 * pixel + ivec2(number & 1, number >> 1);
}

// One over the distance; 0 where nothing is.
float nearnessAt(ivec2 place) {
    float depth = texelFetch(depths, place, 0).r;
    return depth < 1.0 ? mix(nearnessRange.x, nearnessRange.y, depth) : 0.0;
}
