// Normals, and the light that falls on a surface.
uniform mat4 normalFromModel;
uniform samplerBuffer faceNormals;
uniform vec4 ell;
uniform vec3 towardsFill, lightShares;
uniform vec3 keyTint, ambientTint, floorTint;
uniform float room, exposure, handedness;
uniform bool isLamp;

// The triangle's own, on its front.
vec3 faceNormal() {
  vec3 n = texelFetch(faceNormals, gl_PrimitiveID).xyz;
  return normalize(mat3(normalFromModel) * n);
}

// 1 if the front is seen, and -1 if the back is.
float seenSide() {
  return (gl_FrontFacing ? 1.0 : -1.0) * handedness;
}

vec3 towardsLight(vec3 point) {
  return normalize(isLamp ? ell.xyz - point : ell.xyz);
}

// For a surface that no shadow can darken:
// ambient light, the key light and a fill light.
vec3 lightOn(vec3 point, vec3 normal) {
  vec3 n = normalize(normal);
  float key = max(dot(n, towardsLight(point)), 0.0);
  float fill = max(dot(n, towardsFill), 0.0);
  vec3 s = lightShares * vec3(1.0, key, fill);
  return room * ((s.x + s.z) * ambientTint
               + s.y * keyTint);
}

// The same, as one number.
float brightness(vec3 point, vec3 normal) {
  return lightOn(point, normal).g;
}

// For a surface that is lit evenly, as the floor is.
vec3 evenLight() {
  return room * floorTint;
}

// For a surface that gets a share of the direct light.
// Shade is lit by the sky, so it is a little blue,
// and an upright face gets a little less of it.
vec3 shine(vec3 normal, float direct) {
  vec3 sky = vec3(0.52, 0.55, 0.62) * ambientTint;
  vec3 sun = vec3(0.48, 0.45, 0.38) * keyTint
           * exposure;
  return room * sky * (0.9 + 0.1 * normal.y)
       + room * sun * direct;
}
