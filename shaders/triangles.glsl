//@ hide
#version 330 core
// Triangles with a colour at each corner.
// Compile it twice, with VERTEX and then FRAGMENT defined after the #version line.
// What stands under HOST is for your own program to do before the draw.
// OpenGL's conventions: right-handed, column vectors, clip z from -w to w, and uv from the bottom left.
// The colour is not multiplied by its alpha.
uniform mat4 clipFromWorld;

#ifdef VERTEX
layout(location = 0) in vec4 position;
layout(location = 1) in vec3 cornerColour;
out vec3 blended;
//@ show
void main() {  // For each vertex.
  blended = cornerColour; //@ ~triangles.paint
  gl_Position = clipFromWorld * position;
}
//@ hide
#endif

#ifdef FRAGMENT
in vec3 blended;
out vec4 colour;
//@ show

void main() {  // For each fragment.
  colour = vec4(blended, ${triangles.alpha});
}
//@ hide
#endif
//@ show

#ifdef HOST  // In your own program.
glEnable(GL_DEPTH_TEST); //@ off:triangles.depthTest=false
glEnable(GL_BLEND);
glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); //@ ~triangles.alpha
glEnable(GL_STENCIL_TEST);
glStencilFunc(GL_EQUAL, 0, 255); //@ off:triangles.stencil=false
glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
#endif
