// Light on a solid, in view space. With LINEAR it adds up as real light does, and without as the classic look has it.

uniform vec3 light;
uniform float focal;           // the framebuffer's pixels for a unit of view space, at a distance of 1
uniform float far;
uniform float cues;            // 1 where hollows and distance are shown, else 0
uniform float fitRadius;       // the solid's, at zoom 1
uniform sampler2D surroundings; // the mean nearness around each place, within four radii
uniform vec4 surroundingRadii;
uniform vec2 surroundingExtent;

const float CENTER_DISTANCE = 2.05;
const float GAMMA = 2.2;
const vec3 KEY_COLOR = vec3(1.0, 0.96, 0.9);
const vec3 SKY_COLOR = vec3(0.92, 0.97, 1.1);

// The point at a distance of 1 on this pixel's line of sight.
vec3 lineOfSight() {
    return vec3((gl_FragCoord.xy - pane.xy - pane.zw / 2.0) * vec2(1.0, -1.0) / focal, -1.0);
}

// Ambient light, a weak lamp at the eye, and the movable light by Lambert's law. Lighting.cs has the same.
vec3 lightOn(vec3 normal, float ambient, float sun) {
    float facing = max(normal.z, 0.0);
    float lambert = max(dot(normal, light), 0.0) * sun;
#ifdef LINEAR
    vec3 sky = SKY_COLOR * (0.21 + 0.1 * normal.y + 0.19 * facing) * ambient * ambient;
    return pow(sky + KEY_COLOR * 0.8 * lambert * (0.5 + 0.5 * ambient), vec3(1.0 / GAMMA));
#else
    return vec3(min(1.0, 0.48 + 0.22 * facing + 0.5 * lambert) * ambient);
#endif
}

// What hollows and shadows leave of a mix of faces that was lit without them.
float dimming(float ambient, float sun) {
#ifdef LINEAR
    return pow(0.42 * ambient * ambient + 0.58 * sun * (0.5 + 0.5 * ambient), 1.0 / GAMMA);
#else
    return ambient * (0.7 + 0.3 * sun);
#endif
}

// The further a point lies behind its surroundings, the less light reaches it.
// At its far edge a sloping face lies behind the rest of itself, which is no hollow.
float ambientOcclusion(float distance, float slope) {
    vec4 around = textureLod(surroundings, 0.5 + (placeInPane() - 0.5) / surroundingExtent, 0.0);
    vec4 sunk = max((around * distance - 1.0) / surroundingRadii - slope, 0.0);
    return 1.0 - cues * dot(sunk / (sunk + 1.0), vec4(0.14, 0.2, 0.24, 0.24));
}

// Things fade out before the far plane can cut them off.
float presence(float distance) {
#ifdef LINEAR
    const float HAZE_START = 2.7;
#else
    const float HAZE_START = 2.2;
#endif
    float haze = 1.0 / (1.0 + cues * 0.14 * max(distance - HAZE_START, 0.0));
    return haze * (1.0 - smoothstep(0.3 * far, far, distance));
}

#ifdef SHADOWS
uniform mat4 lampFromView;
uniform sampler2D shadowMap; // the nearness to the lamp, at four samples a texel
uniform float shadowFocal, shadowSide, shadowTexel;
uniform float shadowFade;    // 1 where the solid goes on past the map

// A point's place on the shadow map, in texels, and its distance from the lamp.
vec3 seenFromLamp(vec3 point) {
    vec3 seen = (lampFromView * vec4(point, 1.0)).xyz;
    return vec3(shadowSide / 2.0 + seen.xy * vec2(1.0, -1.0) * shadowFocal / -seen.z, -seen.z);
}

float withinShadowMap(vec2 texel) {
    return 1.0 - shadowFade * smoothstep(0.34, 0.47, length(texel / shadowSide - 0.5));
}

float blockedAt(ivec2 texel, float nearness) {
    return dot(step(nearness, texelFetch(shadowMap, texel, 0)), vec4(0.25));
}

// The share of the light that reaches this pixel's point, by percentage-closer filtering (Reeves, Salesin and Cook, 1987).
// The point is lifted off its face and toward the light by some texels, so that no face shades itself.
float sunlight(float distance, vec3 normal, float bias) {
    vec3 seen = seenFromLamp(lineOfSight() * distance + (1.5 * normal + bias * light) * shadowTexel);
    vec2 place = clamp(seen.xy - 0.5, 0.0, shadowSide - 2.0);
    ivec2 texel = ivec2(place);
    vec2 past = fract(place);
    float nearness = 1.0 / seen.z;
    float upper = mix(blockedAt(texel, nearness), blockedAt(texel + ivec2(1, 0), nearness), past.x);
    float lower = mix(blockedAt(texel + ivec2(0, 1), nearness), blockedAt(texel + ivec2(1, 1), nearness), past.x);
    return 1.0 - mix(upper, lower, past.y) * withinShadowMap(seen.xy);
}
#else
float sunlight(float distance, vec3 normal, float bias) {
    return 1.0;
}
#endif
