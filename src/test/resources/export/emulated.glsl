#version 330 core
// Uses what WebGL 2 lacks: borders, noperspective, varying blocks, initial values and implicit conversions.
#pragma sample depthMap linear border
#pragma sample picture nearest border
#pragma sample soft linear clamp
uniform mat4 worldFromModel, clipFromWorld, projectorFromWorld;

#pragma pass depth
#pragma target depthMap 64 depth
#pragma draw casters
#pragma offset 2 100
#pragma vertex
layout(location = 0) in vec3 p;
void main() { gl_Position = projectorFromWorld * worldFromModel * vec4(p, 1); }

#pragma pass ramp
#pragma target soft 4 rgba32f
#pragma draw screen
#pragma vertex
in vec4 position;
void main() { gl_Position = position; }
#pragma fragment
out vec4 value;
void main() { value = vec4(gl_FragCoord.xy, 0, 1); }

#pragma pass scene
#pragma draw scene
#pragma vertex
in vec4 position;
in vec2 uv;
out Lookup { vec4 clip; } made;
noperspective out vec2 flatUv;
void main() {
  made.clip = projectorFromWorld * worldFromModel * position;
  flatUv = uv;
  gl_Position = clipFromWorld * worldFromModel * position;
}
#pragma fragment
uniform sampler2DShadow depthMap;
uniform sampler2D picture, soft;
uniform float strength = 0.5;  // 0 .. 1
in Lookup { vec4 clip; } given;
noperspective in vec2 flatUv;
out vec4 colour;
void main() {
  vec4 place = vec4((given.clip.xyz + given.clip.w) / 2, given.clip.w);
  vec3 paint = textureProj(picture, place).rgb * 0.4 + texture(soft, flatUv).rgb / 8;
  colour = vec4(paint * (1 - strength + strength * textureProj(depthMap, place)), 1);
}
