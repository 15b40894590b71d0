#version 330 core
// Covers those of a tile's 8x8 blocks that hold anything, with six vertices a block. A software driver pays for every pixel.

uniform ivec2 occupied; // a bit for each block, row by row
uniform vec2 blockSize; // as a share of the tile

void main() {
    int block = gl_VertexID / 6, corner = gl_VertexID % 6;
    bool isOccupied = ((occupied[block / 32] >> (block % 32)) & 1) != 0;
    ivec2 offset = ivec2(corner & 1, corner >= 2 && corner <= 4);
    vec2 place = min(vec2(ivec2(block % 8, block / 8) + offset) * blockSize, 1.0);
    gl_Position = vec4(isOccupied ? 2.0 * place - 1.0 : vec2(-1.0), 0.0, 1.0);
}
