#version 330 core
// Clips a ray to a convex cell (Cyrus and Beck, 1978): it is inside from the last plane that it enters to the first that it leaves.

#include "shading.glsl"

uniform vec4 bound;
uniform int faceCount;
uniform vec4 planes[64]; // each face's outward normal and height
uniform bool usesFaceColors;
uniform vec4 faceColors[64];
uniform vec3 meanTexel;

flat in vec3 centerAndStep;
flat in mat3 cellFromView;
flat in vec3 sight;
flat in vec4 cellColor;

out vec4 fragment;

void main() {
    // A ray need not pass through the middle of its sample. These lie on a tilted grid, as multisampling has them.
    vec2 parity = mod(floor(gl_FragCoord.xy), 2.0) - 0.5;
    vec2 place = gl_FragCoord.xy + vec2(-parity.y, parity.x) / 2.0;
    // Across so few pixels, the lines of sight are parallel.
    vec2 offset = (place - centerAndStep.xy) * vec2(1.0, -1.0) * centerAndStep.z;
    vec3 start = bound.xyz + cellFromView * vec3(offset, 0.0);

    float entry = -1e30, exit = 1e30;
    int face = 0;
    for (int i = 0; i < faceCount; i++) {
        float speed = dot(planes[i].xyz, sight);
        float time = (planes[i].w - dot(planes[i].xyz, start)) / (speed == 0.0 ? 1e-20 : speed);
        if (speed >= 0.0) {
            exit = min(exit, time);
        } else if (time > entry) {
            entry = time;
            face = i;
        }
    }
    if (entry > exit)
        discard;

    vec3 normal = normalize(planes[face].xyz * cellFromView);
    vec3 color = usesFaceColors ? faceColors[face].rgb : cellColor.rgb;
    fragment = vec4(color * meanTexel * lightOn(normal, 1.0, 1.0), 1.0);
}
