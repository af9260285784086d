//@ hide
#version 330 core
// A box decal: draw the projector's box with this, after all that is solid.
// Compile it twice, with VERTEX and then FRAGMENT defined after the #version line.
// What stands under HOST is for your own program to do before the draw.
// OpenGL's conventions: right-handed, column vectors, clip z from -w to w, and uv from the bottom left.
// depths is a copy of the depth buffer. boxFromWorld takes the box to 0 ... 1 along each axis.
// Receivers have left 1 in the stencil. The colour comes out multiplied by its alpha.
uniform mat4 clipFromModel, viewFromClip, worldFromView, boxFromWorld;
uniform vec2 size;  // Of the screen, in pixels.
uniform vec3 back;  // The unit vector against the way that the box projects.
uniform sampler2D depths, picture, borderMask;
const float LIMIT = cos(radians(${projector.maxAngle}));

#ifdef VERTEX
layout(location = 0) in vec4 position;
void main() {
  gl_Position = clipFromModel * position;
}
#endif

#ifdef FRAGMENT
out vec4 colour;
//@ show
void main() {  // For each fragment of the box.
  vec2 screen = gl_FragCoord.xy / size; //@ =pixelScreen
  float depth = texture(depths, screen).r; //@ =pixelDepth
  vec3 ndc = 2.0 * vec3(screen, depth) - 1.0; //@ =pixelNdc ~box.depthRange ~box.flipY
  ndc.z = depth; //@ wrong:box.depthRange=zero-to-one
  ndc.z = 1.0 - 2.0 * depth; //@ wrong:box.depthRange=reversed
  ndc.y = -ndc.y; //@ wrong:box.flipY=true

  vec4 view = viewFromClip * vec4(ndc, 1.0);
  view /= view.w; //@ =pixelView
  vec4 world = worldFromView * view; //@ =pixelWorld ~rebuilt
  vec3 N = normalize(cross(dFdx(world.xyz),
                           dFdy(world.xyz)));
  vec4 box = boxFromWorld * world;
  vec2 uv = box.xy / box.w; //@ =pixelUv ~uv ~lookup
  float z = box.z / box.w; //@ =pixelRange ~depth

  if (uv != clamp(uv, 0.0, 1.0)) discard;
  if (z < 0.0 || z > 1.0) discard; //@ lost:box.testZ=false
  if (dot(N, back) < LIMIT) discard; //@ off:projector.maxAngle>179.9
  vec4 c = textureLod(picture, uv, 0.0); //@ ~projector.picture
  c.a *= textureLod(borderMask, uv, 0.0).r; //@ ~projector.border
  colour = vec4(c.rgb * c.a, c.a);
}
//@ hide
#endif
//@ show

#ifdef HOST  // In your own program.
//@ hide
glDepthMask(GL_FALSE);
glEnable(GL_CULL_FACE);
glEnable(GL_STENCIL_TEST);
glEnable(GL_BLEND);
glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA); //@ if:projector.blend=over
glBlendFunc(GL_ONE, GL_ONE); //@ if:projector.blend=add blame:projector.picture=blob
glBlendFunc(GL_DST_COLOR, GL_ONE_MINUS_SRC_ALPHA); //@ if:projector.blend=multiply
//@ show
glCullFace(GL_FRONT); //@ if:box.faces=back
glDisable(GL_DEPTH_TEST); //@ if:box.faces=back
glCullFace(GL_BACK); //@ wrong:box.faces=front
glStencilFunc(GL_EQUAL, 1, 255); //@ lost:box.stencil=false
#endif
