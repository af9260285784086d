#version 330 core
#pragma pass model
#pragma draw objects

#pragma vertex
uniform mat4 worldFromModel, clipFromWorld;
in vec4 position;
in vec3 normal;
out vec3 worldNormal;

void main() {
  vec4 n = vec4(normal, 0.0);
  worldNormal = (worldFromModel * n).xyz;
  vec4 world = worldFromModel * position;
  gl_Position = clipFromWorld * world;
}

#pragma fragment
uniform vec3 L;
uniform float ambient = 0.3;  // 0 .. 1
in vec3 worldNormal;
out vec4 colour;

void main() {
  vec3 n = normalize(worldNormal);
  float facing = max(dot(n, -L), 0.0);
  float light = mix(ambient, 1.0, facing);
  vec3 orange = vec3(1.0, 0.5, 0.0);
  colour = vec4(orange * light, 1.0);
}
