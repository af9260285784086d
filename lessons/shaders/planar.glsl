#version 330 core

// A pass with no shaders draws lit surfaces.
#pragma pass objects
#pragma draw objects

#pragma pass floor
#pragma draw floor
#pragma stencil always 1 keep keep replace

#pragma pass shadow
#pragma draw casters
#pragma depth less read-only
#pragma offset -1 -1
#pragma blend src_alpha one_minus_src_alpha
#pragma stencil equal 1 keep keep incr

#pragma vertex
uniform mat4 worldFromModel, clipFromWorld;
uniform vec3 P0, N, L;
in vec4 position;

vec3 onFloor(vec3 L0) {
  float d = dot(P0 - L0, N) / dot(L, N);
  return L0 + d * L;
}

void main() {
  vec3 L0 = (worldFromModel * position).xyz;
  vec3 P = onFloor(L0);
  gl_Position = clipFromWorld * vec4(P, 1.0);
}

#pragma fragment
out vec4 colour;

void main() {
  colour = vec4(0.0, 0.0, 0.0, 0.5);
}
