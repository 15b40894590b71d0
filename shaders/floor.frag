#version 330 core
// The floor, and the background behind it. It is blended under the solid, which never reaches below it.

#include "shading.glsl"

uniform vec3 up;
uniform float eyeHeight;
uniform mat4 poolFromView;
uniform vec4 poolColor;       // premultiplied
uniform float shadowOpacity;
uniform sampler2D floorShadow; // the share of the light that is blocked

out vec4 fragment;

// Interleaved gradient noise (Jimenez, 2014), which hides the steps of a dark gradient.
float dither() {
    return fract(52.9829189 * fract(dot(floor(gl_FragCoord.xy - pane.xy), vec2(0.06711056, 0.00583715)))) - 0.5;
}

void main() {
    vec3 sight = lineOfSight();
    float distance = eyeHeight / max(-dot(up, sight), 1e-6);
    vec3 point = sight * distance;
    float present = 1.0 - smoothstep(0.1 * far, 0.4 * far, distance);

    vec3 fromFoot = (poolFromView * vec4(point, 1.0)).xyz;
    float glow = present * (1.0 - smoothstep(0.3, 2.6, length(fromFoot)));
    vec4 color = poolColor * glow * glow + (1.0 - poolColor.a * glow * glow) * background;
    color.rgb += poolColor.a > 0.0 && glow > 0.0 ? dither() / 255.0 : 0.0;
#ifdef SHADOWS
    vec2 texel = seenFromLamp(point).xy;
    float shadow = shadowOpacity * present * withinShadowMap(texel) * textureLod(floorShadow, texel / shadowSide, 0.0).r;
    color = vec4(0.0, 0.0, 0.0, shadow) + (1.0 - shadow) * color;
#endif
    fragment = color;
}
