#version 330 core
// A flat cell, or with SOLID a lit face.

#include "shading.glsl"

uniform vec4 background;
uniform sampler2D image;

flat in vec4 faceColor;
flat in vec4 faceSurface;
in vec2 placeOnFace;

out vec4 fragment;

void main()
{
    vec4 color = faceColor * mix(vec4(1.0), tint(), faceSurface.w);
#ifdef TEXTURED
    color.rgb *= texture(image, placeOnFace).rgb;
#endif
#ifdef SOLID
    float distance = 1.0 / gl_FragCoord.w;
    // A line has no normal. It is seen through its neighbours, so only distance dims it.
    bool isLine = faceSurface.xyz == vec3(0.0);
    float slope = min(0.6 * length(faceSurface.xy) / max(abs(faceSurface.z), 0.1), 1.5);
    color.rgb *= isLine ? 1.0 : lightOn(faceSurface.xyz) * openness(distance, slope);
    color.a *= presence(distance) * (isLine ? 1.0 - 0.62 * cues * smoothstep(1.3, 2.8, distance) : 1.0);
#endif
    // Blending with the background alone keeps overlapping cells from adding up.
    fragment = premultiplied(color) + (1.0 - color.a) * background;
}
