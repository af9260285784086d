#version 330 core
// A projector: each receiver is drawn again,
// with the picture on it.
#define ADD 0  // The picture is added.
#define MULTIPLY 0  // It multiplies. With neither, it is laid over.
#define BORDER 0  // A mask softens its edge.
#define FADE 0  // A mask fades it with distance.
#define OCCLUSION 0  // It reaches only what the projector sees.
#define SIZE 1024  // Of the depth map.
#define ANGLE_LIMIT 0  // It skips steep faces.
#define CULL 1  // Objects outside the frustum are not redrawn.
#pragma sample picture linear clamp premultiplied

#pragma pass scene
#pragma draw objects floor
#if OCCLUSION

#pragma pass occlusion
#pragma each projector
#pragma target depthMap SIZE depth
#pragma draw casters floor
#pragma skip outside
#endif

// The same vertices have the very same depths,
// so this pass needs no offset.
#pragma pass redraw
#pragma each projector
#pragma draw receivers
#if CULL
#pragma skip outside
#endif
#pragma depth equal read-only
#if ADD
#pragma blend one one
#elif MULTIPLY
#pragma blend dst_color one_minus_src_alpha
#else
#pragma blend one one_minus_src_alpha
#endif
#pragma mask
uniform mat4 projectorFromWorld;

#pragma vertex
uniform mat4 worldFromModel, normalFromModel;
uniform mat4 clipFromWorld;
in vec4 position;
in vec3 normal;
out vec3 world, worldNormal;
out vec4 clip;
invariant gl_Position;

void main() {  // For each vertex.
  world = (worldFromModel * position).xyz;
  worldNormal = mat3(normalFromModel) * normal;
  clip = projectorFromWorld * vec4(world, 1.0);
  gl_Position = clipFromWorld * vec4(world, 1.0);
}

#pragma fragment
#include "lighting.frag"
#if ANGLE_LIMIT || OCCLUSION
#include "projection.frag"
uniform vec4 projectorLens;
#endif
#if ANGLE_LIMIT
uniform float maxAngle;
#endif
#if OCCLUSION
uniform mat4 worldFromProjector;
uniform sampler2D depthMap;
#endif
#if BORDER
uniform sampler2D borderMask;
#endif
#if FADE
uniform sampler2D fadeMask;
uniform vec4 projectorRange;
#endif
uniform sampler2D picture;
in vec3 world, worldNormal;
in vec4 clip;
out vec4 colour;

void main() {  // For each fragment.
  vec2 ndc = clip.xy / clip.w;
  vec2 uv = ndc * 0.5 + 0.5;
  float depth = clip.z / clip.w * 0.5 + 0.5;
  bool inFront = clip.w > 0.0;
  if (!inFront) discard;
  bool inPicture = uv == clamp(uv, 0.0, 1.0);
  if (!inPicture) discard;
  bool inRange = depth >= 0.0 && depth <= 1.0;
  if (!inRange) discard;
#if ANGLE_LIMIT
  float angle = angleTo(projectorLens, world, faceNormal());
  bool withinAngle = angle <= maxAngle;
  if (!withinAngle) discard;
#endif
#if OCCLUSION
  vec3 place = placeInMap(projectorLens,
      projectorFromWorld, worldFromProjector,
      SIZE, world, faceNormal());
  float stored = texture(depthMap, place.xy).r;
  bool seen = place.z <= stored;
  if (!seen) discard;
#endif

  vec4 texel = texture(picture, uv);
  vec4 paint = texel;  // Multiplied by its alpha.
#if BORDER
  float border = texture(borderMask, uv).r;
  paint *= border;
#endif
#if FADE
  float along = dot(projectorRange, vec4(world, 1.0));
  vec2 fadeUv = vec2(along, 0.5);
  float fade = texture(fadeMask, fadeUv).r;
  paint *= fade;
#endif
#if !ADD && !MULTIPLY
  // Paint is lit as the surface under it is.
  paint.rgb *= lightOn(world, worldNormal);
#endif
  colour = paint;
}
