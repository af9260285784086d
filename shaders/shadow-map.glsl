#version 330 core
// A shadow map: depth is drawn from the light,
// and each fragment is then compared with it.
#define SIZE 1024  // Of the depth map.
#define REACH 0  // PCF: texels to each side.
#define CUBE 0  // Six maps, if the scene has a lamp that needs them.
#define GRID 0  // Shows the texels.

#pragma pass depth
#pragma each light
#pragma target depthMap SIZE depth
#pragma draw casters floor
#pragma skip outside hidden

#pragma vertex
#include "material.vert"
uniform mat4 worldFromModel;
uniform mat4 lightLens, lightView;
in vec4 position;

void main() {  // Pass 1, for each vertex.
  passMaterial();
  vec4 p = worldFromModel * position;
  gl_Position = lightLens * lightView * p;
}

#pragma fragment
#include "material.frag"

void main() {  // Pass 1, for each fragment.
  if (isHole()) discard;
}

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

void main() {  // Pass 2, for each vertex.
  passMaterial();
  world = (worldFromModel * position).xyz;
  worldNormal = mat3(normalFromModel) * normal;
  gl_Position = clipFromWorld * vec4(world, 1.0);
}

#pragma fragment
#include "material.frag"
#include "lighting.frag"
#if CUBE
uniform mat4 lightFromWorld[6], worldFromLight[6];
uniform sampler2DArray depthMap;
int layer;  // +x, -x, +y, -y, +z or -z.
#else
uniform mat4 lightFromWorld, worldFromLight;
uniform sampler2D depthMap;
#endif
uniform float shadowMap_bias, shadowMap_slope;
in vec3 world, worldNormal;
out vec4 colour;

float test(vec2 uv, float depth, float margin) {
#if CUBE
  float stored = texture(depthMap, vec3(uv, layer)).r;
#else
  float stored = texture(depthMap, uv).r;
#endif
  bool unblocked = depth - margin <= stored;
  return float(unblocked);
}

float mapSize() {
  return float(textureSize(depthMap, 0).x);
}
#if REACH

// PCF adds up the answers, never the depths.
float testAround(vec2 uv, float depth, float margin) {
  float sum = test(uv, depth, margin);
  for (int y = -REACH; y <= REACH; y++)
    for (int x = -REACH; x <= REACH; x++)
      if (x != 0 || y != 0)
        sum += test(uv + vec2(x, y) / mapSize(),
                    depth, margin);
  return sum;
}
#endif

float lookUp(mat4 toMap, mat4 fromMap, vec3 face) {
  float sine = dot(face, towardsLight(world));
  bool facesLight = sine > 1e-6;
  if (!facesLight) return 0.0;

  // The face is a plane in the map too. Its slope
  // there says how much bias it needs.
  float spread = (REACH + 0.5) / mapSize();
  vec4 plane = vec4(face, -dot(face, world));
  vec3 tilt = abs((plane * fromMap).xyz);
  float rise = spread * (tilt.x + tilt.y) / tilt.z;

  // Almost edge on, so much bias would let light
  // through, so the point is lifted instead.
  bool edgeOn = sine < 0.1;
  float w = isLamp ? (toMap * vec4(world, 1.0)).w : 1.0;
  float across = 2.0 * w * length(fromMap[1]);
  float lift = float(edgeOn) * shadowMap_slope
             * spread * sqrt(2.0) * across;
  vec4 mapClip = toMap * vec4(world + lift * face, 1.0);

  vec3 place = mapClip.xyz / mapClip.w * 0.5 + 0.5;
  vec2 mapUv = place.xy;
  float mapDepth = place.z;
  vec2 off = abs(mapClip.xy);
  bool inMap = max(off.x, off.y) < mapClip.w;
  if (!inMap) return 1.0;
  bool withinFar = mapDepth <= 1.0;
  if (!withinFar) return 1.0;

  float bias = shadowMap_bias
      + shadowMap_slope * (edgeOn ? 0.0 : rise);
#if REACH
  int taps = (2 * REACH + 1) * (2 * REACH + 1);
  float passing = testAround(mapUv, mapDepth, bias);
  return passing / taps;
#else
  return test(mapUv, mapDepth, bias);
#endif
}
#if GRID

// Darkens every other texel, to show them.
float chequer(mat4 toMap) {
  vec4 p = toMap * vec4(world, 1.0);
  if (max(abs(p.x), abs(p.y)) >= p.w) return 1.0;
  vec2 at = floor((p.xy / p.w * 0.5 + 0.5) * mapSize());
  return 1.0 - 0.1 * mod(at.x + at.y + mapSize(), 2.0);
}
#endif

void main() {  // Pass 2, for each fragment.
  if (isUnseen()) discard;
  vec3 face = faceNormal() * seenSide();
#if CUBE
  vec3 ray = world - ell.xyz, far = abs(ray);
  int axis = far.x >= max(far.y, far.z) ? 0
           : far.y >= far.z ? 1 : 2;
  layer = 2 * axis + int(ray[axis] < 0.0);
  mat4 toMap = lightFromWorld[layer];
  float lit = lookUp(toMap, worldFromLight[layer], face);
#else
  mat4 toMap = lightFromWorld;
  float lit = lookUp(toMap, worldFromLight, face);
#endif
  vec3 n = isFloor ? face
         : normalize(worldNormal) * seenSide();
  float facing = isLit ? dot(n, towardsLight(world)) : 1.0;
  vec3 light = shine(n, max(facing, 0.0) * lit);
#if GRID
  light *= chequer(toMap);
#endif
  colour = vec4(withGlow(ownColour() * light), 1.0);
}
