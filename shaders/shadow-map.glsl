//@ hide
#version 330 core
// A shadow map: draw the casters into depthMap with DEPTH_VERTEX alone, and then the scene with the other two.
// Compile it twice, with VERTEX and then FRAGMENT defined after the #version line.
// What stands under HOST is for your own program to do before the draw.
// OpenGL's conventions: right-handed, column vectors, clip z from -w to w, and uv from the bottom left.
// lightFromWorld is the light's lens times its view. Sample depthMap with GL_NEAREST and GL_CLAMP_TO_EDGE.
uniform mat4 worldFromModel, clipFromWorld, lightFromWorld;
uniform mat4 lightLens, cameraView; //@ if:shadowMap.fromCamera=true
uniform vec4 ell;  // (lamp, 1), or (the way to the sun, 0).
uniform float near, far; //@ if:shadowMap.linear=true
uniform vec3 surfaceColour, ambient;
uniform sampler2D depthMap;
const int REACH = ${shadowMap.filter};  // PCF: texels to each side.
const float TAPS = float((2 * REACH + 1) * (2 * REACH + 1));
//@ show
const int SIZE = ${shadowMap.size}; //@ blame:texelSize>0.12 ~shadowMap.fitted
const float BIAS = ${shadowMap.bias}; //@ if:shadowMap.slope>0 blame:shadowMap.bias<0|shadowMap.bias>0.04
const float BIAS = ${shadowMap.bias}; //@ if:shadowMap.slope<1e-9 blame:shadowMap.bias<0|shadowMap.bias>0.04|shadowMap.bias<0.003
const float SLOPE = ${shadowMap.slope};
//@ hide

#ifdef DEPTH_VERTEX
layout(location = 0) in vec4 position;
//@ show

void main() {  // Pass 1, for each vertex.
  vec4 world = worldFromModel * position;
  gl_Position = lightFromWorld * world; //@ if:shadowMap.fromCamera=false
  gl_Position = lightLens * cameraView * world; //@ wrong:shadowMap.fromCamera=true
}
//@ hide
#endif

#ifdef VERTEX
layout(location = 0) in vec4 position;
layout(location = 1) in vec3 normal;
out vec4 clip;
out vec3 N, L;
//@ show

void main() {  // Pass 2, for each vertex.
  vec4 world = worldFromModel * position;
  clip = lightFromWorld * world;
  mat3 turn = mat3(worldFromModel);
  N = transpose(inverse(turn)) * normal; //@ if:shadowMap.inverseTranspose=true
  N = turn * normal; //@ wrong:shadowMap.inverseTranspose=false
//@ hide
  L = ell.w * world.xyz - ell.xyz;
//@ show
  gl_Position = clipFromWorld * world;
}
//@ hide
#endif

#ifdef FRAGMENT
in vec4 clip;
in vec3 N, L;
out vec4 colour;

// The most that this face's depth differs from that of a texel which it reads.
float rise(vec3 t) {
  vec3 n = abs(cross(dFdx(t), dFdy(t)));
  return (float(REACH) + 0.5) / float(SIZE) * (n.x + n.y) / max(n.z, 1e-20);
}
//@ show

float test(vec2 uv, float depth, float bias) {
  float stored = textureLod(depthMap, uv, 0.0).r; //@ =stored
  return depth - bias > stored ? 0.0 : 1.0; //@ ~lit
}

void main() {  // Pass 2, for each fragment.
  vec3 t = clip.xyz / clip.w * 0.5 + 0.5;
  vec2 uv = t.xy; //@ =mapUv
  float depth = t.z; //@ if:shadowMap.linear=false =mapDepth ~rulerDepth
  float depth = (clip.w - near) / (far - near); //@ wrong:shadowMap.linear=true
  float bias = BIAS + SLOPE * rise(t); //@ =bias
  float lit = test(uv, depth, bias); //@ if:shadowMap.filter<1 =lit
  float lit = 0.0; //@ if:shadowMap.filter>0
  for (int y = -REACH; y <= REACH; y++) //@ if:shadowMap.filter>0
    for (int x = -REACH; x <= REACH; x++) //@ if:shadowMap.filter>0
      lit += test(uv + vec2(x, y) / SIZE, //@ if:shadowMap.filter>0
                  depth, bias) / TAPS; //@ if:shadowMap.filter>0 =lit
  if (clip.w <= 0.0) lit = 1.0;
  if (uv != clamp(uv, 0.0, 1.0)) lit = 1.0;
  if (depth > 1.0) lit = 1.0; //@ lost:shadowMap.testZ=false
  float facing = dot(normalize(N), -normalize(L));
  vec3 light = ambient + max(0.0, facing) * lit;
  colour = vec4(surfaceColour * light, 1.0);
}
//@ hide
#endif
