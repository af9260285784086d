#version 330 core
// Plain lit surfaces, with no shadow.

#pragma pass objects
#pragma draw objects
#pragma skip hidden

#pragma vertex
#include "material.vert"
uniform mat4 worldFromModel, normalFromModel;
uniform mat4 clipFromWorld;
in vec4 position;
in vec3 normal;
out vec3 world, worldNormal;
invariant gl_Position;

void main() {  // For each vertex.
  passMaterial();
  world = (worldFromModel * position).xyz;
  worldNormal = mat3(normalFromModel) * normal;
  gl_Position = clipFromWorld * vec4(world, 1.0);
}

#pragma fragment
#include "material.frag"
#include "lighting.frag"
in vec3 world, worldNormal;
out vec4 colour;

void main() {  // For each fragment.
  if (isUnseen()) discard;
  vec3 light = evenLight();
  if (isLit && !isFloor)
    light = lightOn(world, worldNormal);
  colour = vec4(withGlow(ownColour() * light), 1.0);
}

// In any effect, a pass with no shaders
// of its own uses the two above.
#pragma pass floor
#pragma draw floor
#pragma stencil always 1 keep keep replace
