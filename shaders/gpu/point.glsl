// A point of the chaos game. Its buffer stays on the card, and is drawn under the map of each cell in view.

#include "ramp.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 code; // with no alpha, a point that is not plotted

uniform mat4 pixelFromModel;
uniform vec4 cellColor; // a ColorMap's offset and scale
uniform bool is3D;

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

// Its pixel and its distance, which is negative where it does not show.
vec3 project() {
    if (code.a == 0.0)
        return vec3(-1.0);
    vec3 point = (pixelFromModel * vec4(position, 1.0)).xyz;
    return is3D ? vec3(point.xy / point.z, point.z) : vec3(point.xy, 1.0);
}

vec3 pointColor() {
    return colorOf(clamp(cellColor.xyz + cellColor.w * code.rgb, 0.0, 1.0)).rgb;
}
