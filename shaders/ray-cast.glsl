//@ hide
#version 330 core
// Ray-cast shadows. It tries every triangle, so it suits only a small scene.
// Compile it twice, with VERTEX and then FRAGMENT defined after the #version line.
// What stands under HOST is for your own program to do before the draw.
// OpenGL's conventions: right-handed, column vectors, clip z from -w to w, and uv from the bottom left.
// corners holds three for each triangle, in the world. A sun is a lamp that is very far away.
uniform mat4 worldFromModel, clipFromWorld;
uniform samplerBuffer corners;
uniform int triangles;
uniform vec3 surfaceColour, ambient, lamp;
const int RAYS = ${light.rays};
uniform vec3 spots[RAYS];  // Spread over the light.

#ifdef VERTEX
layout(location = 0) in vec4 position;
layout(location = 1) in vec3 normal;
out vec3 world, worldNormal;
void main() {
  world = (worldFromModel * position).xyz;
  worldNormal = transpose(inverse(mat3(worldFromModel))) * normal;
  gl_Position = clipFromWorld * vec4(world, 1.0);
}
#endif

#ifdef FRAGMENT
in vec3 world, worldNormal;
vec3 L0;  // Where the rays start.
out vec4 colour;

vec3 corner(int i) {
  return texelFetch(corners, i).xyz;
}

//@ show
bool hits(vec3 V, vec3 a, vec3 b, vec3 c) {
  vec3 N = cross(b - a, c - a);
  if (dot(V, N) == 0.0) return false;
  float d = dot(a - L0, N) / dot(V, N);
  vec3 P = L0 + d * V;
  return d > 0.0 && d < 1.0
      && dot(cross(b - a, P - a), N) >= 0.0
      && dot(cross(c - b, P - b), N) >= 0.0
      && dot(cross(a - c, P - c), N) >= 0.0;
}

void main() {  // For each fragment.
  vec3 N = normalize(worldNormal);
  L0 = world + 0.001 * N;  // No acne.
  float clear = 0.0;
  for (int r = 0; r < RAYS; r++) { //@ ~light.rays ~rays
    vec3 V = spots[r] - L0; //@ ~light.radius
    bool open = dot(N, V) > 0.0;
    for (int i = 0; i < 3 * triangles; i += 3)
      open = open && !hits(V, corner(i),
          corner(i + 1), corner(i + 2));
    if (open) clear += 1.0; //@ ~clearRays
  }
  float lit = clear / float(RAYS); //@ =seen
  float facing = dot(N, normalize(lamp - L0));
  vec3 light = ambient + max(0.0, facing) * lit;
  colour = vec4(surfaceColour * light, 1.0);
}
//@ hide
#endif
