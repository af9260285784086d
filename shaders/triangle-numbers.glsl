#version 330 core
// The number of the triangle that is seen in each pixel,
// which tells the ray cast where its rays start.

#pragma pass numbers
#pragma draw objects floor
#pragma skip hidden

#pragma vertex
#include "material.vert"
uniform mat4 worldFromModel, clipFromWorld;
in vec4 position;
invariant gl_Position;

void main() {
  passMaterial();
  vec3 world = (worldFromModel * position).xyz;
  gl_Position = clipFromWorld * vec4(world, 1.0);
}

#pragma fragment
#include "material.frag"
uniform int firstTriangle;
out vec4 colour;

void main() {
  if (isUnseen()) discard;
  int number = firstTriangle + gl_PrimitiveID;
  ivec4 bytes = ivec4(number) >> ivec4(16, 8, 0, 24);
  colour = vec4(bytes & 255) / 255.0;
}
