// Stands in for what WebGL 2 lacks. The compiler leaves out whatever is not called.

// A samplerBuffer is a 2D texture, row after row.
vec4 fetchFromList(sampler2D list, int index) {
  int width = textureSize(list, 0).x;
  return texelFetch(list, ivec2(index % width, index / width), 0);
}

// The share of a lookup that falls inside the texture. The rest is the border.
float shareInside(bool isLinear, ivec2 size, vec2 uv) {
  vec2 texels = min(uv, 1.0 - uv) * vec2(size);
  vec2 share = isLinear ? clamp(texels + 0.5, 0.0, 1.0) : step(0.0, texels);
  return share.x * share.y;
}

vec4 textureWithBorder(vec4 border, bool isLinear, sampler2D s, vec2 uv) {
  return mix(border, texture(s, uv), shareInside(isLinear, textureSize(s, 0), uv));
}

vec4 textureWithBorder(vec4 border, bool isLinear, sampler2DArray s, vec3 uv) {
  return mix(border, texture(s, uv), shareInside(isLinear, textureSize(s, 0).xy, uv.xy));
}

float textureWithBorder(vec4 border, bool isLinear, sampler2DShadow s, vec3 uv) {
  return mix(1.0, texture(s, uv), shareInside(isLinear, textureSize(s, 0), uv.xy));
}

float textureWithBorder(vec4 border, bool isLinear, sampler2DArrayShadow s, vec4 uv) {
  return mix(1.0, texture(s, uv), shareInside(isLinear, textureSize(s, 0).xy, uv.xy));
}

vec4 textureLodWithBorder(vec4 border, bool isLinear, sampler2D s, vec2 uv, float level) {
  return textureWithBorder(border, isLinear, s, uv);
}

float textureLodWithBorder(vec4 border, bool isLinear, sampler2DShadow s, vec3 uv, float level) {
  return textureWithBorder(border, isLinear, s, uv);
}

vec4 textureOffsetWithBorder(vec4 border, bool isLinear, sampler2D s, vec2 uv, ivec2 offset) {
  return textureWithBorder(border, isLinear, s, uv + vec2(offset) / vec2(textureSize(s, 0)));
}

float textureOffsetWithBorder(vec4 border, bool isLinear, sampler2DShadow s, vec3 uv, ivec2 offset) {
  return textureWithBorder(border, isLinear, s, uv + vec3(vec2(offset) / vec2(textureSize(s, 0)), 0));
}

vec4 textureProjWithBorder(vec4 border, bool isLinear, sampler2D s, vec3 uv) {
  return textureWithBorder(border, isLinear, s, uv.xy / uv.z);
}

vec4 textureProjWithBorder(vec4 border, bool isLinear, sampler2D s, vec4 uv) {
  return textureWithBorder(border, isLinear, s, uv.xy / uv.w);
}

float textureProjWithBorder(vec4 border, bool isLinear, sampler2DShadow s, vec4 uv) {
  return textureWithBorder(border, isLinear, s, uv.xyz / uv.w);
}
