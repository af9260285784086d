#version 330 core
// Only depth. A pass uses these shaders if it has none
// of its own, and fills a target for each projector or light.

#pragma pass depth
#pragma draw scene

#pragma vertex
#include "material.vert"
uniform mat4 worldFromModel, clipFromWorld;
in vec4 position;

void main() {
  passMaterial();
  gl_Position = clipFromWorld * (worldFromModel * position);
}

#pragma fragment
#include "material.frag"

void main() {
  if (isHole()) discard;
}
