#version 330 core
// A planar shadow: each caster is drawn again,
// with its vertices moved onto the floor.
#define LAMP 0  // The light is a lamp, not the sun.
#define PARTLY 0  // Vertices go only part of the way.
#define IN_THE_AIR 0  // The shadow may miss the floor.
#define CLOSED 0  // Every caster is a large solid.

#pragma pass objects
#pragma draw objects

// The floor leaves a 1 wherever it is seen.
#pragma pass floor
#pragma draw floor
#pragma stencil always 1 keep keep replace

#pragma pass shadow
#pragma when litSideIsSeen
#pragma draw casters
#if CLOSED
#pragma cull back  // Light enters a solid by a front.
#endif
#pragma depth less read-only
#pragma offset -0.25 -8
#if IN_THE_AIR
#pragma stencil greater 2 keep keep replace  // Anywhere, once.
#else
#pragma stencil equal 1 keep keep incr  // On the floor, once.
#endif
#pragma blend src_alpha one_minus_src_alpha
#pragma mask
uniform vec4 pi;  // The plane, facing the light.
uniform vec3 pivot;
uniform float shadow_falloff;
uniform bool fades;

float heightOf(vec3 p) {
  return dot(pi, vec4(p, 1.0));
}

float fadeAt(vec3 p) {
  if (!fades) return 1.0;
  vec3 C = pivot - heightOf(pivot) * pi.xyz;
  float loss = shadow_falloff * distance(p, C);
  return 1.0 - min(loss, 1.0);
}

#pragma vertex
#include "material.vert"
uniform mat4 worldFromModel, clipFromWorld;
#if LAMP
uniform vec4 ell;
#else
uniform vec3 P0, N, L;
#endif
#if PARTLY
uniform float shadow_flatten;
#endif
in vec4 position;
out vec3 caster;
out vec4 landed;

void main() {  // For each vertex.
  passMaterial();
  vec3 L0 = (worldFromModel * position).xyz;
  caster = L0;
#if LAMP
  mat4 outer = outerProduct(ell, pi);
#if PARTLY
  outer *= shadow_flatten;
#endif
  mat4 M = dot(pi, ell) * mat4(1.0) - outer;
  landed = M * vec4(L0, 1.0);
#else
  float d = dot(P0 - L0, N) / dot(L, N);
#if PARTLY
  d *= shadow_flatten;
#endif
  vec3 P = L0 + d * L;
  landed = vec4(P, 1.0);
#endif
  gl_Position = clipFromWorld * landed;
}

#pragma fragment
#include "material.frag"
uniform vec3 shadow_colour;
uniform float shadow_alpha;
uniform bool isSunken;
in vec3 caster;
in vec4 landed;
out vec4 colour;

void main() {  // For each fragment.
  vec3 world = landed.xyz / landed.w;
  bool aboveFloor = heightOf(caster) >= -1e-5;
  if (isSunken && !aboveFloor) discard;
  if (isHole()) discard;
  float opacity = shadow_alpha * fadeAt(world);
  colour = vec4(shadow_colour, opacity);
}
