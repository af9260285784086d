#version 330 core

#pragma pass scene
#pragma draw scene

#pragma pass decal
#pragma draw box
#pragma cull front
#pragma depth off
#pragma blend src_alpha one_minus_src_alpha

#pragma vertex
uniform mat4 clipFromWorld;
in vec4 position;

void main() {
  gl_Position = clipFromWorld * position;
}

#pragma fragment
uniform sampler2D depths, picture;
uniform mat4 clipFromWorld;
uniform mat4 projectorFromWorld;
uniform vec2 resolution;
out vec4 colour;

// The point that the camera sees here.
vec3 rebuild(vec2 screen, float depth) {
  vec3 ndc = vec3(screen, depth) * 2.0 - 1.0;
  vec4 p = inverse(clipFromWorld) * vec4(ndc, 1);
  return p.xyz / p.w;
}

void main() {
  vec2 screen = gl_FragCoord.xy / resolution;
  float depth = texture(depths, screen).r;
  vec3 world = rebuild(screen, depth);
  vec4 box = projectorFromWorld * vec4(world, 1);
  if (box != clamp(box, -1.0, 1.0)) discard;
  colour = texture(picture, box.xy * 0.5 + 0.5);
}
