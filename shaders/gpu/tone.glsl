// A count's float has its logarithm in its top bits. ToneMapper.cs has the same.

uniform sampler2D histogram;

// The texel, in rows of 256, of the step that a count falls in.
ivec2 stepOf(float hits) {
    int number = max(0, (floatBitsToInt(hits) >> 17) - (127 * 64 - 1));
    return ivec2(number & 255, number >> 8);
}
