// Dots in space fade with distance. DotStyle.cs has the same.

uniform vec4 fade; // the opacity at the camera's centre, the loss for each unit further, that centre's distance, and the furthest

// Blending adds up this and the opacity for each dot that a cell takes. A cell takes fewer than this many, so the sum tells both.
const float ONE_DOT = 256.0;

float opacityAt(float distance) {
    return is3D ? clamp(fade.x - fade.y * (distance - fade.z), 0.2 * (1.0 - distance / fade.w) + 0.08, 1.0) : 1.0;
}
