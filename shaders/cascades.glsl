#version 330 core
// Cascaded shadow maps: the view is cut into slices,
// and each slice has a map of its own.
#define SIZE 1024  // Of each map.
#define COUNT 4  // How many maps there are.
#define REACH 0  // PCF: texels to each side.
#define TINT 0  // Shows which map is used.
#define GRID 0  // Shows the texels.
#pragma sample depthMap linear clamp

#pragma pass depth
#pragma each cascade
#pragma target depthMap SIZE depth
#pragma draw casters floor
#pragma skip outside

#pragma pass scene
#pragma draw objects floor
#pragma skip hidden
#pragma mask lit

#pragma vertex
#include "material.vert"
#include "surface.vert"

#pragma fragment
#include "material.frag"
#include "lighting.frag"
#include "surface.frag"
uniform mat4 cascadeFromWorld[COUNT];
uniform float cascadeEnd[COUNT];  // Distances from the eye.
uniform float cascadeTexel[COUNT];  // Widths in the world.
uniform vec4 distanceFromWorld;
uniform float cascades_blend;
uniform sampler2DArrayShadow depthMap;
out vec4 colour;
vec3 lift;  // The normal offset, for a texel of width 1.

// (u, v, depth) in one of the maps.
vec3 placeIn(int i) {
  mat4 toMap = cascadeFromWorld[i];
  float w = isLamp ? (toMap * vec4(world, 1.0)).w : 1.0;
  vec4 clip = toMap * vec4(world + w * cascadeTexel[i] * lift, 1);
  return clip.w > 0.0 ? clip.xyz / clip.w * 0.5 + 0.5 : vec3(2);
}

bool covers(int i) {
  vec3 off = abs(placeIn(i) - 0.5);
  return max(off.x, max(off.y, off.z)) < 0.5005;
}

// The finest map for this distance, or COUNT if there is none.
int pick(float away) {
  for (int i = 0; i < COUNT; i++)
    if (away <= cascadeEnd[i] && covers(i)) return i;
  return COUNT;
}

// A shadow sampler compares four texels, and blends the answers.
float test(int i) {
  vec3 place = placeIn(i);
  float sum = 0.0;
  for (int y = -REACH; y <= REACH; y++)
    for (int x = -REACH; x <= REACH; x++)
      sum += texture(depthMap,
          vec4(place.xy + vec2(x, y) / SIZE, i, place.z));
  return sum / ((2 * REACH + 1) * (2 * REACH + 1));
}

// Near its end, a cascade fades into the next.
float lookUp(int i, float away) {
  float own = test(i);
  float band = cascades_blend * cascadeEnd[i];
  float left = cascadeEnd[i] - away;
  if (left < band && i + 1 < COUNT && covers(i + 1))
    return mix(test(i + 1), own, left / band);
  return own;
}
#if TINT

const vec3 TINTS[6] = vec3[](
    vec3(1.2, 0.65, 0.8), vec3(0.5, 1.1, 0.8), vec3(0.5, 0.8, 1.4),
    vec3(1.3, 0.95, 0.5), vec3(1, 0.7, 1.4), vec3(0.4, 1.1, 1.3));
#endif

void main() {
  if (isUnseen()) discard;
  vec3 face = seenFace();
  float cosine = dot(face, towardsLight(world));
  float sine = sqrt(max(1.0 - cosine * cosine, 0.0));
  lift = ((1.42 * REACH + 1.1) * sine + 0.1) * face;

  float away = dot(distanceFromWorld, vec4(world, 1.0));
  int cascade = pick(away);
  bool facesLight = cosine > 1e-6;
  float lit = !facesLight ? 0.0
            : cascade < COUNT ? lookUp(cascade, away) : 1.0;
  colour = shaded(lit);
#if TINT
  if (cascade < COUNT)
    colour.rgb = mix(colour.rgb, colour.g * TINTS[cascade], 0.6);
#endif
#if GRID
  if (cascade < COUNT && facesLight) {
    vec2 at = floor(placeIn(cascade).xy * SIZE);
    colour.rgb *= 1.0 - 0.1 * mod(at.x + at.y, 2.0);
  }
#endif
}
