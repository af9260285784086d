#version 330 core
// The lines that a 3D view draws among the objects. Each is
// a flat ribbon, whose edges fade so that it looks smooth.

#pragma pass wires
#pragma draw floor  // The view gives its own ribbons instead.
#pragma depth less read-only
#pragma blend src_alpha one_minus_src_alpha

#pragma vertex
uniform mat4 worldFromModel, viewFromWorld, clipFromView;
uniform float viewHeight = 1.0;  // In the view's pixels.
in vec4 position;
in vec2 uv;
out float across;

// A wire on the floor is half buried in it,
// so it is brought five pixels' widths nearer.
void main() {
  across = uv.x;
  vec3 p = (viewFromWorld * worldFromModel * position).xyz;
  float w = (clipFromView * vec4(p, 1.0)).w;
  float pixel = 2.0 * w / (clipFromView[1][1] * viewHeight);
  bool isParallel = clipFromView[3][3] != 0.0;
  p += 5.0 * pixel * (isParallel ? vec3(0, 0, 1) : -normalize(p));
  gl_Position = clipFromView * vec4(p, 1.0);
}

#pragma fragment
uniform vec4 wireColour = vec4(0.0, 0.0, 0.0, 1.0);
uniform float wireWidth = 1.0, sampleWidth = 1.0;
in float across;
out vec4 colour;

void main() {
  float inside = (0.5 * wireWidth - abs(across)) / sampleWidth;
  colour = wireColour;
  colour.a *= clamp(0.5 + inside, 0.0, 1.0);
}
