// How a projector meets a face. Its lens is
// (position, 1), or (the way back to a box, 0).
vec3 towardsLens(vec4 lens, vec3 point) {
  return normalize(lens.xyz - lens.w * point);
}

// In degrees. It is a little too small, so that
// rounding keeps a face that is just at a limit.
float angleTo(vec4 lens, vec3 point, vec3 face) {
  vec3 back = towardsLens(lens, point);
  float sine = length(cross(face, back));
  return degrees(atan(sine, dot(face, back))) - 0.001;
}

// (u, v, depth) in the projector's depth map. The point
// is lifted by just over half a texel's diagonal, or half
// of its face would hide behind its own texels.
vec3 placeInMap(vec4 lens, mat4 fromWorld, mat4 toWorld,
                float size, vec3 point, vec3 face) {
  float w = (fromWorld * vec4(point, 1.0)).w;
  float side = max(length(toWorld[0]), length(toWorld[1]));
  float lift = 0.8 * 2.0 * abs(w) * side / size;
  lift *= sign(dot(face, towardsLens(lens, point)));
  vec4 lifted = fromWorld * vec4(point + lift * face, 1.0);
  return lifted.xyz / lifted.w * 0.5 + 0.5
       - vec3(0.0, 0.0, 2e-7);
}
