#version 330 core
// Moves a scene through the spaces of a second camera.
uniform float space = 0.0;  // 0 .. 3
uniform mat4 worldFromModel, clipFromWorld;
uniform mat4 projectorFromWorld;
uniform vec3 projector_position, projector_target;

vec3 inView(vec3 world) {
  vec3 back = normalize(projector_position - projector_target);
  vec3 right = normalize(cross(vec3(0, 1, 0), back));
  mat3 axes = mat3(right, cross(back, right), back);
  return transpose(axes) * (world - projector_position);
}

// z is mirrored, so that the scene does not turn inside out.
vec3 inClipCube(vec3 world) {
  vec4 clip = projectorFromWorld * vec4(world, 1.0);
  return clip.xyz / clip.w * vec3(1, 1, -1);
}

vec4 shown(vec3 model, vec3 world) {
  vec3 p = mix(model, world, min(space, 1.0));
  p = mix(p, inView(world), clamp(space - 1.0, 0.0, 1.0));
  vec3 enlarged = 2.3 * inClipCube(world) + vec3(0, 0, -4);
  p = mix(p, enlarged, max(space - 2.0, 0.0));
  return clipFromWorld * vec4(p, 1.0);
}

#pragma pass models
#pragma draw objects

#pragma vertex
in vec4 position;
in vec3 normal;
out float light;

void main() {
  vec3 n = normalize(mat3(worldFromModel) * normal);
  light = 0.7 + 0.3 * dot(n, normalize(vec3(2, 3, 1)));
  vec4 world = worldFromModel * position;
  gl_Position = shown(position.xyz, world.xyz);
}

#pragma fragment
uniform vec4 partColour;
in float light;
out vec4 colour;

void main() {
  colour = vec4(partColour.rgb * light, 1.0);
}

// The frustum again, tiny, as the camera's body.
#pragma pass camera
#pragma draw box

#pragma vertex
in vec4 position;

void main() {
  float size = smoothstep(0.7, 1.0, space)
             * (1.0 - smoothstep(2.0, 2.2, space));
  vec3 eye = projector_position;
  vec3 p = mix(eye, position.xyz, 0.07 * size);
  p = mix(p, inView(p), clamp(space - 1.0, 0.0, 1.0));
  gl_Position = clipFromWorld * vec4(p, 1.0);
}

#pragma fragment
out vec4 colour;

void main() {
  colour = vec4(0.2, 0.22, 0.28, 1.0);
}

#pragma pass frustum
#pragma draw box
#pragma depth less read-only
#pragma blend src_alpha one_minus_src_alpha

#pragma vertex
in vec4 position;
out vec3 corner;

void main() {
  corner = inClipCube(position.xyz);
  gl_Position = shown(position.xyz, position.xyz);
}

#pragma fragment
in vec3 corner;
out vec4 colour;

void main() {
  // The near face is darker than the others.
  float alpha = corner.z > 0.999 ? 0.45 : 0.1;
  vec3 a = step(0.985, abs(corner));
  alpha = max(alpha, 0.8 * float(a.x + a.y + a.z > 1.0));
  float present = smoothstep(0.7, 1.0, space);
  colour = vec4(0.85, 0.5, 0.0, alpha * present);
}
