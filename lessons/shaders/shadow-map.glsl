#version 330 core
uniform mat4 worldFromModel, clipFromWorld;
uniform vec3 L;
const float RADIUS = 4.0;  // Of the scene.

mat4 lightView() {
  vec3 back = -L;
  // The sun must not be exactly overhead.
  vec3 right = normalize(cross(vec3(0, 1, 0), back));
  vec3 up = cross(back, right);
  return mat4(transpose(mat3(right, up, back)));
}

mat4 lightLens() {
  float s = 1.0 / RADIUS;
  return mat4(s, 0, 0, 0,   0, s, 0, 0,
              0, 0, -s, 0,  0, 0, 0, 1);
}

#pragma pass depth
#pragma target depthMap 1024 depth
#pragma draw scene

#pragma vertex
in vec4 position;

void main() {
  vec4 world = worldFromModel * position;
  gl_Position = lightLens() * lightView() * world;
}

#pragma pass scene
#pragma draw scene

#pragma vertex
in vec4 position;
in vec3 normal;
out vec4 mapClip;
out vec3 worldNormal;

void main() {
  vec4 world = worldFromModel * position;
  mapClip = lightLens() * lightView() * world;
  worldNormal = mat3(worldFromModel) * normal;
  gl_Position = clipFromWorld * world;
}

#pragma fragment
uniform sampler2D depthMap;
uniform vec4 partColour;
uniform float bias = 0.003;  // -0.01 .. 0.1
in vec4 mapClip;
in vec3 worldNormal;
out vec4 colour;

// 1 if light reaches it, and otherwise 0.
float test(vec2 uv, float depth) {
  float stored = texture(depthMap, uv).r;
  return depth - bias <= stored ? 1.0 : 0.0;
}

void main() {
  vec3 ndc = mapClip.xyz / mapClip.w;
  vec3 place = ndc * 0.5 + 0.5;
  float lit = test(place.xy, place.z);
  vec3 n = normalize(worldNormal);
  float sun = lit * max(dot(n, -L), 0.0);
  float light = 0.5 + 0.5 * sun;
  colour = vec4(partColour.rgb * light, 1.0);
}
