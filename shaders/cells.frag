#version 330 core
// A flat cell, or with SOLID a lit face.

#include "shading.glsl"

uniform sampler2D image;

flat in vec4 faceColor;
flat in vec4 faceSurface;
in vec2 placeOnFace;

out vec4 fragment;

void main() {
    // Before OpenGL 4.2 a signed byte of 0 may arrive as 1/255, so nothing here asks for exactly 0.
    vec4 color = faceSurface.w > 0.5 ? faceColor * tint() : faceColor;
#ifdef TEXTURED
    color.rgb *= texture(image, placeOnFace).rgb;
#endif
#ifdef SOLID
    float distance = 1.0 / gl_FragCoord.w;
    vec3 normal = faceSurface.xyz;
    if (dot(normal, normal) > 0.25) {
        float slope = min(0.6 * length(normal.xy) / max(abs(normal.z), 0.1), 1.5);
        color.rgb *= lightOn(normal, ambientOcclusion(distance, slope), sunlight(distance, normal, 1.0));
    } else {
        // A line has no normal. It is seen through its neighbours, so only distance dims it.
        color.a *= 1.0 - 0.62 * cues * smoothstep(-0.75, 0.75, (distance - CENTER_DISTANCE) / fitRadius);
    }
    color.a *= presence(distance);
#endif
    // Blending with the background alone keeps overlapping cells from adding up.
    fragment = premultiplied(color) + (1.0 - color.a) * background;
}
