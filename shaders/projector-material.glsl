#version 330 core
// Projectors in the material: each receiver's own
// shader looks up every picture, in one draw.
#define COUNT 1  // Of projectors.
#define BORDER 0  // A mask softens its edge.
#define FADE 0  // A mask fades it with distance.
#define OCCLUSION 0  // It reaches only what the projector sees.
#define SIZE 1024  // Of the depth map.
#define ANGLE_LIMIT 0  // It skips steep faces.
#pragma sample picture linear clamp premultiplied
#if OCCLUSION

#pragma pass occlusion
#pragma each projector
#pragma target depthMap SIZE depth
#pragma draw casters floor
#pragma skip outside
#endif

#pragma pass scene
#pragma draw objects floor
#pragma skip hidden
#pragma mask unpainted
uniform mat4 projectorFromWorld[COUNT];

#pragma vertex
#include "material.vert"
uniform mat4 worldFromModel, normalFromModel;
uniform mat4 clipFromWorld;
in vec4 position;
in vec3 normal;
out vec3 world, worldNormal;
out vec4 clips[COUNT];

void main() {  // For each vertex.
  passMaterial();
  world = (worldFromModel * position).xyz;
  worldNormal = mat3(normalFromModel) * normal;
  for (int i = 0; i < COUNT; i++) {
    vec4 clip;
    clip = projectorFromWorld[i] * vec4(world, 1.0);
    clips[i] = clip;
  }
  gl_Position = clipFromWorld * vec4(world, 1.0);
}

#pragma fragment
#include "material.frag"
#include "lighting.frag"
#if ANGLE_LIMIT || OCCLUSION
#include "projection.frag"
uniform vec4 projectorLens[COUNT];
#endif
#if ANGLE_LIMIT
uniform float maxAngle[COUNT];
#endif
#if OCCLUSION
uniform mat4 worldFromProjector[COUNT];
uniform bool occludes[COUNT];
uniform sampler2DArray depthMap;
#endif
#if BORDER
uniform sampler2DArray borderMask;
#endif
#if FADE
uniform sampler2DArray fadeMask;
uniform vec4 projectorRange[COUNT];
#endif
uniform sampler2DArray picture;
uniform bool adds[COUNT], multiplies[COUNT];
uniform bool receives;
in vec3 world, worldNormal;
in vec4 clips[COUNT];
out vec4 colour;
bool unpainted = true;

// Paints one projector's picture on the colour.
void project(int i) {
  vec4 clip = clips[i];
  vec2 ndc = clip.xy / clip.w;
  vec2 uv = ndc * 0.5 + 0.5;
  float depth = clip.z / clip.w * 0.5 + 0.5;
  bool inFront = clip.w > 0.0;
  if (!inFront) return;
  bool inPicture = uv == clamp(uv, 0.0, 1.0);
  if (!inPicture) return;
  bool inRange = depth >= 0.0 && depth <= 1.0;
  if (!inRange) return;
#if ANGLE_LIMIT
  float angle = angleTo(projectorLens[i], world, faceNormal());
  bool withinAngle = angle <= maxAngle[i];
  if (!withinAngle) return;
#endif
#if OCCLUSION
  if (occludes[i]) {
    vec3 place = placeInMap(projectorLens[i],
        projectorFromWorld[i], worldFromProjector[i],
        SIZE, world, faceNormal());
    float stored = texture(depthMap, vec3(place.xy, i)).r;
    bool seen = place.z <= stored;
    if (!seen) return;
  }
#endif

  vec4 texel = texture(picture, vec3(uv, i));
  vec4 paint = texel;  // Multiplied by its alpha.
#if BORDER
  float border = texture(borderMask, vec3(uv, i)).r;
  paint *= border;
#endif
#if FADE
  float along = dot(projectorRange[i], vec4(world, 1.0));
  vec2 fadeUv = vec2(along, 0.5);
  float fade = texture(fadeMask, vec3(fadeUv, i)).r;
  paint *= fade;
#endif

  vec3 under = colour.rgb;
  vec3 left = under * (1.0 - paint.a);
  if (adds[i]) colour.rgb = under + paint.rgb;
  else if (multiplies[i]) colour.rgb = left + under * paint.rgb;
  else colour.rgb = left
      + paint.rgb * lightOn(world, worldNormal);
  colour = min(colour, 1.0);
  unpainted = false;
}

void main() {  // For each fragment.
  if (isUnseen()) discard;
  vec3 light = evenLight();
  if (isLit && !isFloor)
    light = lightOn(world, worldNormal);
  vec3 surface = min(withGlow(ownColour() * light), 1.0);
  colour = vec4(surface, 1.0);
  for (int i = 0; i < COUNT && receives; i++) {
    int projector = i + 1;
    project(i);
  }
}
