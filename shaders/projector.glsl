//@ hide
#version 330 core
// A projector: draw each receiver again with this.
// Compile it twice, with VERTEX and then FRAGMENT defined after the #version line.
// What stands under HOST is for your own program to do before the draw.
// OpenGL's conventions: right-handed, column vectors, clip z from -w to w, and uv from the bottom left.
// projectorFromWorld is the projector's lens times its view. The colour comes out multiplied by its alpha.
// depthMap is for occlusion: the scene's depth, drawn through projectorFromWorld.
// Pictures are read with no mipmaps, because after a discard a GPU cannot choose one.
uniform mat4 worldFromModel, clipFromWorld, projectorFromWorld;
uniform vec4 lens;  // (position, 1); or for a box, (the way back to it, 0).
uniform vec4 range;  // Its dot product with a point is 0 at near and 1 at far.
uniform sampler2D picture, borderMask, fadeMask, depthMap;
const float LIMIT = cos(radians(${projector.maxAngle}));

#ifdef VERTEX
layout(location = 0) in vec4 position;
layout(location = 1) in vec3 normal;
out vec4 clip;
out float along, facing;
//@ show
void main() {  // For each vertex.
  vec4 world = worldFromModel * position;
  clip = projectorFromWorld * world; //@ =clip ~w ~view ~texCoord ~textureMatrix
  clip.xy /= clip.w; //@ wrong:projection.divide=per-vertex
//@ hide
  along = dot(range, world);
  vec3 N = transpose(inverse(mat3(worldFromModel))) * normal;
  facing = dot(normalize(N), normalize(lens.xyz - lens.w * world.xyz));
//@ show
  gl_Position = clipFromWorld * world;
}
//@ hide
#endif

#ifdef FRAGMENT
in vec4 clip;
in float along, facing;
out vec4 colour;
//@ show

void main() {  // For each fragment.
  vec2 ndc = clip.xy / clip.w; //@ if:projection.divide=per-fragment =ndc
  vec2 ndc = clip.xy; //@ if:projection.divide!=per-fragment blame:projection.divide=never
  vec2 uv = ndc * 0.5 + 0.5; //@ if:projection.remap=true =lookup ~uv ~u ~v
  vec2 uv = ndc; //@ wrong:projection.remap=false
  float depth = clip.z / clip.w * 0.5 + 0.5; //@ =depth
  if (clip.w <= 0.0) discard; //@ lost:projection.testW=false =w ~inFront
  if (uv != clamp(uv, 0.0, 1.0)) discard; //@ lost:projection.testUv=false ~inPicture ~projection.wrap
  if (depth < 0.0 || depth > 1.0) discard; //@ lost:projection.testDepth=false ~inRange
  if (facing < LIMIT) discard; //@ off:projector.maxAngle>179.9
  float stored = textureLod(depthMap, uv, 0.0).r; //@ off:projector.occlusion=false
  if (depth - 0.001 > stored) discard; //@ off:projector.occlusion=false

  vec4 c = textureLod(picture, uv, 0.0); //@ ~projector.picture
  float border = textureLod(borderMask, uv, 0.0).r; //@ =border ~projector.border
  vec2 at = vec2(along, 0.5); //@ if:projection.fadeByUv=false =along
  vec2 at = uv; //@ wrong:projection.fadeByUv=true
  float fade = textureLod(fadeMask, at, 0.0).r; //@ =fade ~projector.fade
  float m = c.a * border * fade;
  colour = vec4(c.rgb * m, m);
}
//@ hide
#endif
//@ show

#ifdef HOST  // In your own program.
//@ hide
glDepthMask(GL_FALSE);
glEnable(GL_POLYGON_OFFSET_FILL);
glPolygonOffset(-1.0, -1.0);
glEnable(GL_BLEND);
//@ show
glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA); //@ if:projector.blend=over
glBlendFunc(GL_ONE, GL_ONE); //@ if:projector.blend=add blame:projector.picture=blob
glBlendFunc(GL_DST_COLOR, GL_ONE_MINUS_SRC_ALPHA); //@ if:projector.blend=multiply
#endif
