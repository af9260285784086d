//@ hide
#version 330 core
// A planar shadow: draw the caster again with this, after the floor and the objects.
// Compile it twice, with VERTEX and then FRAGMENT defined after the #version line.
// What stands under HOST is for your own program to do before the draw.
// OpenGL's conventions: right-handed, column vectors, clip z from -w to w, and uv from the bottom left.
// L is the way the light travels, N is on the light's side, and the floor has left 1 in the stencil.
uniform mat4 worldFromModel, clipFromWorld;
uniform vec3 P0, N;
uniform vec3 L; //@ if:light.kind=sun
uniform vec3 lamp; //@ if:light.kind=lamp
uniform vec3 C;  // The caster's pivot, dropped onto the plane.
uniform vec4 shadowColour;
uniform sampler2D picture;
const float k = ${shadow.falloff};

float fadeAt(vec4 landed) {
  vec3 P = landed.xyz / landed.w;
  return 1.0 - clamp(k * distance(P, C), 0.0, 1.0);
}

#ifdef VERTEX
layout(location = 0) in vec4 position;
layout(location = 1) in vec2 modelUv;
out vec4 landed;
out vec2 st;
out float height;
out float fade; //@ if:shadow.falloffPerVertex=true
//@ show
void main() {  // For each vertex.
//@ hide
  st = modelUv;
//@ show
  vec3 L0 = (worldFromModel * position).xyz; //@ =L0 ~probe
  height = dot(L0 - P0, normalize(N)); //@ =height ~h
  float d = dot(P0 - L0, N) / dot(L, N); //@ if:light.kind=sun =d ~numerator ~denominator
  d = max(d, 0.0); //@ if:light.kind=sun wrong:shadow.buried=clamp
  landed = vec4(L0 + d * L, 1.0); //@ if:light.kind=sun =P ~similar
  vec4 ell = vec4(lamp, 1.0); //@ if:light.kind=lamp =ell
  vec4 pi = vec4(N, -dot(N, P0)); //@ if:light.kind=lamp =pi
  mat4 M = dot(pi, ell) * mat4(1.0) //@ if:light.kind=lamp ~M ~piEll
         - outerProduct(ell, pi); //@ if:light.kind=lamp ~M ~outer
  landed = M * vec4(L0, 1.0); //@ if:light.kind=lamp =Mp ~divisor ~d ~P
  if (height < 0.0) landed = vec4(L0, 1.0); //@ if:light.kind=lamp wrong:shadow.buried=clamp
  landed /= landed.w; //@ wrong:shadow.earlyDivide=true
  fade = fadeAt(landed); //@ wrong:shadow.falloffPerVertex=true
  gl_Position = clipFromWorld * landed; //@ ~shadow.earlyDivide
}
//@ hide
#endif

#ifdef FRAGMENT
in vec4 landed;
in vec2 st;
in float height;
in float fade; //@ if:shadow.falloffPerVertex=true
out vec4 colour;
//@ show

void main() {  // For each fragment.
  bool hole = texture(picture, st).a < 0.5;
  if (hole) discard; //@ if:shadow.cutout!=zero-alpha lost:shadow.cutout=ignore
  if (height < -1e-5) discard; //@ lost:shadow.buried!=clip
  float fade = fadeAt(landed); //@ if:shadow.falloffPerVertex=false ~shadow.falloff
  colour = shadowColour; //@ ~shadow.alpha
  colour.a *= fade; //@ =opacity
  if (hole) colour.a = 0.0; //@ wrong:shadow.cutout=zero-alpha
}
//@ hide
#endif
//@ show

#ifdef HOST  // In your own program.
//@ hide
glEnable(GL_BLEND);
glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
glDepthMask(GL_FALSE);
glDisable(GL_CULL_FACE);
glEnable(GL_POLYGON_OFFSET_FILL);
glEnable(GL_STENCIL_TEST);
//@ show
glPolygonOffset(-1.0, -1.0); //@ if:shadow.offset!=slope lost:shadow.offset=none
glPolygonOffset(-1.0, 0.0); //@ wrong:shadow.offset=slope
glStencilFunc(GL_EQUAL, 1, 255); //@ if:shadow.clipToFloor=true if:shadow.stencil=true
glStencilFunc(GL_LEQUAL, 1, 255); //@ if:shadow.clipToFloor=true wrong:shadow.stencil=false
// The floor leaves no mark: //@ if:shadow.clipToFloor=false
glStencilFunc(GL_EQUAL, 0, 255); //@ if:shadow.stencil=true wrong:shadow.clipToFloor=false
glStencilFunc(GL_ALWAYS, 0, 255); //@ if:shadow.stencil=false wrong:shadow.clipToFloor=false
glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
#endif
