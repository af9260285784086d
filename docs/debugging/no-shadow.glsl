#version 330 core
// A shadow map that has one mistake.
#pragma sample depthMap nearest border
uniform mat4 worldFromModel, clipFromWorld;
uniform mat4 lightFromWorld;

#pragma pass depth
#pragma target depthMap 1024 depth
#pragma draw casters

#pragma vertex
in vec4 position;
void main() {
  vec4 world = worldFromModel * position;
  gl_Position = lightFromWorld * world;
}

#pragma pass scene
#pragma draw scene

#pragma vertex
in vec4 position;
out vec4 mapClip;
void main() {
  vec4 world = worldFromModel * position;
  mapClip = lightFromWorld * world;
  gl_Position = clipFromWorld * world;
}

#pragma fragment
uniform sampler2D depthMap;
uniform vec4 partColour;
in vec4 mapClip;
out vec4 colour;
void main() {
  vec3 ndc = mapClip.xyz / mapClip.w;
  vec2 uv = ndc.xy * 0.5 + 0.5;
  float depth = ndc.z;
  float stored = texture(depthMap, uv).r;
  bool lit = depth - 0.005 <= stored;
  colour = partColour * (lit ? 1.0 : 0.5);
}
