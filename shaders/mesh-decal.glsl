//@ hide
#version 330 core
// A mesh decal: cut the mesh as under HOST, and draw it with this.
// Compile it twice, with VERTEX and then FRAGMENT defined after the #version line.
// What stands under HOST is for your own program to do before the draw.
// OpenGL's conventions: right-handed, column vectors, clip z from -w to w, and uv from the bottom left.
// The host's part is C++ with GLM. Each plane is (N, -dot(N, P0)), with N pointing into the box.
//@ show
#ifdef HOST  // In your own program.
//@ hide
using namespace glm;
using Polygon = std::vector<vec3>;
const float LIMIT = cos(radians(${projector.maxAngle}f));

//@ show
Polygon cut(Polygon all, vec4 plane) {
  Polygon kept;
  for (size_t i = 0; i < all.size(); i++) {
    vec3 p = all[i], q = all[(i + 1) % all.size()];
    float a = dot(plane, vec4(p, 1)); //@ ~cutA
    float b = dot(plane, vec4(q, 1)); //@ ~cutB
    if (a >= 0) kept.push_back(p);
    if (a * b < 0) //@ ~cutT
      kept.push_back(mix(p, q, a / (a - b))); //@ ~cutT
  }
  return kept;
}

void add(Polygon corners, vec3 N) {
  if (dot(N, back) < LIMIT) return; //@ off:projector.maxAngle>179.9
  for (vec4 plane : sixPlanes) //@ if:decal.clip=true ~decal.planes
    corners = cut(corners, plane); //@ if:decal.clip=true ~decal.planes ~decalArea
  if (!anyInside(corners)) return; //@ wrong:decal.clip=false
  addFan(corners, boxFromWorld);  // Gives uv. //@ ~decal.flatten ~decalTriangles
}

void draw() {
  if (receiverMoved) addAllAgain(); //@ lost:decal.reclip=false
//@ hide
  glDepthMask(GL_FALSE);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_POLYGON_OFFSET_FILL);
//@ show
  glPolygonOffset(-1, -1); //@ lost:decal.offset=false
  glDrawArrays(GL_TRIANGLES, 0, count);
}
#endif

//@ hide
uniform mat4 clipFromWorld;
uniform sampler2D picture;

#ifdef VERTEX
layout(location = 0) in vec4 position;
layout(location = 1) in vec2 decalUv;
out vec2 uv;
void main() {
  uv = decalUv;
  gl_Position = clipFromWorld * position;
}
#endif

#ifdef FRAGMENT
in vec2 uv;
out vec4 colour;
//@ show
void main() {  // For each fragment.
  colour = texture(picture, uv); //@ =uv ~projector.picture
}
//@ hide
#endif
