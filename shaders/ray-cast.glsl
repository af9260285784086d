#version 330 core
// Ray-cast shadows. The rays are cast in Java, from the
// surface in each pixel to the light. This shader reads
// the share of them that arrives from rayShares.

#pragma pass scene
#pragma draw objects floor
#pragma skip hidden
#pragma mask lit

#pragma vertex
#include "material.vert"
uniform mat4 worldFromModel, normalFromModel;
uniform mat4 clipFromWorld;
in vec4 position;
in vec3 normal;
out vec3 world, worldNormal;
invariant gl_Position;

void main() {  // For each vertex.
  passMaterial();
  world = (worldFromModel * position).xyz;
  worldNormal = mat3(normalFromModel) * normal;
  gl_Position = clipFromWorld * vec4(world, 1.0);
}

#pragma fragment
#include "material.frag"
#include "lighting.frag"
uniform sampler2D rayShares;
uniform int rayCount;
in vec3 world, worldNormal;
out vec4 colour;

void main() {  // For each fragment.
  if (isUnseen()) discard;
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float share = texelFetch(rayShares, pixel, 0).r;
  int rays = rayCount;
  float clearRays = round(share * rays);
  float lit = clearRays / rays;
  vec3 n = normalize(worldNormal) * seenSide();
  float facing = isLit ? dot(n, towardsLight(world)) : 1.0;
  vec3 light = shine(n, max(facing, 0.0) * lit);
  colour = vec4(withGlow(ownColour() * light), 1.0);
}
