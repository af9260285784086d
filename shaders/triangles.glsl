#version 330 core
// Triangles with a colour at each corner.
#define DEPTH_TEST 0  // The nearer triangle wins.
#define ONCE 0  // The stencil admits each pixel once.

#pragma pass triangles
#pragma clear 1 1 1
#pragma draw triangles
#if DEPTH_TEST
#pragma depth less
#else
#pragma depth always
#endif
#if ONCE
#pragma stencil equal 0 keep keep incr
#else
#pragma stencil always 0 keep keep incr
#endif
#pragma blend src_alpha one_minus_src_alpha
#pragma mask

#pragma vertex
uniform mat4 clipFromWorld;
in vec4 position, vertexColour;
out vec3 world, blended;

void main() {  // For each vertex.
  world = position.xyz;
  blended = vertexColour.rgb;
  gl_Position = clipFromWorld * position;
}

#pragma fragment
uniform float triangles_alpha;
in vec3 world, blended;
out vec4 colour;

void main() {  // For each fragment.
  colour = vec4(blended, triangles_alpha);
}
