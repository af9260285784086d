#version 330 core
// The shader of lit.glsl, with each part's own colour.
#pragma pass floor
#pragma draw floor

#pragma pass models
#pragma draw objects

#pragma vertex
uniform mat4 worldFromModel, clipFromWorld;
uniform mat4 normalFromModel;
in vec4 position;
in vec3 normal;
out vec3 worldNormal;

void main() {
  vec4 n = vec4(normal, 0.0);
  worldNormal = (normalFromModel * n).xyz;
  vec4 world = worldFromModel * position;
  gl_Position = clipFromWorld * world;
}

#pragma fragment
uniform vec3 L;
uniform vec4 partColour;
uniform float ambient = 0.55;  // 0 .. 1
in vec3 worldNormal;
out vec4 colour;

void main() {
  vec3 n = normalize(worldNormal);
  float facing = max(dot(n, -L), 0.0);
  float light = mix(ambient, 1.0, facing);
  colour = vec4(partColour.rgb * light, 1.0);
}
