#version 330 core
// Mesh decals in batches: those that blend alike share
// a draw, and their pictures are layers of one texture.
#define COUNT 1  // Of decals.
#define ADD 0  // The picture is added.
#define MULTIPLY 0  // It multiplies. With neither, it is laid over.
#define BORDER 0  // A mask softens its edge.
#define FADE 0  // A mask fades it with distance.
#define OCCLUSION 0  // It reaches only what the projector sees.
#define SIZE 1024  // Of the depth map.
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

#pragma pass paint
#pragma each batch
#pragma draw batch  // Clipped in each pose.
#pragma depth less read-only
#pragma offset -0.25 -8
#if ADD
#pragma blend one one
#elif MULTIPLY
#pragma blend dst_color one_minus_src_alpha
#else
#pragma blend one one_minus_src_alpha
#endif
#pragma mask

#pragma vertex
uniform mat4 clipFromWorld;
in vec4 position, vertexColour;
in vec3 normal;
in vec2 uv;
out vec3 world, worldNormal;
out vec2 decalUv;
flat out int i;  // Which decal it is of.

void main() {  // For each vertex.
  world = position.xyz;
  worldNormal = normal;
  decalUv = uv;
  i = int(vertexColour.r);
  gl_Position = clipFromWorld * position;
}

#pragma fragment
#include "lighting.frag"
#if OCCLUSION
#include "projection.frag"
uniform vec4 projectorLens[COUNT];
#endif
#if OCCLUSION
uniform mat4 projectorFromWorld[COUNT];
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
in vec3 world, worldNormal;
in vec2 decalUv;
flat in int i;
out vec4 colour;

void main() {  // For each fragment.
  vec2 uv = decalUv;  // Nothing is projected here.
#if OCCLUSION
  if (occludes[i]) {
    vec3 place = placeInMap(projectorLens[i],
        projectorFromWorld[i], worldFromProjector[i],
        SIZE, world, faceNormal());
    float stored = texture(depthMap, vec3(place.xy, i)).r;
    bool seen = place.z <= stored;
    if (!seen) discard;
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
#if !ADD && !MULTIPLY
  // Paint is lit as the surface under it is.
  paint.rgb *= lightOn(world, worldNormal);
#endif
  colour = paint;
}
