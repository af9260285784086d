#version 330 core

#pragma pass scene
#pragma draw scene

#pragma pass picture
#pragma draw receivers
#pragma depth less read-only
#pragma offset -1 -1
#pragma blend src_alpha one_minus_src_alpha

#pragma vertex
uniform mat4 worldFromModel, clipFromWorld;
uniform mat4 projectorFromWorld;
in vec4 position;
out vec4 clip;

void main() {
  vec4 world = worldFromModel * position;
  clip = projectorFromWorld * world;
  gl_Position = clipFromWorld * world;
}

#pragma fragment
uniform sampler2D picture;
in vec4 clip;
out vec4 colour;

void main() {
  vec3 ndc = clip.xyz / clip.w;
  vec2 uv = ndc.xy * 0.5 + 0.5;
  if (clip.w <= 0.0) discard;
  if (uv != clamp(uv, 0.0, 1.0)) discard;
  if (abs(ndc.z) > 1.0) discard;
  colour = texture(picture, uv);
}
