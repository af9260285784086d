#version 330 core
#pragma pass house
#pragma draw objects

#pragma vertex
uniform mat4 worldFromModel;
uniform mat4 viewFromWorld;
uniform mat4 clipFromView;
in vec4 position;

void main() {  // Runs for each vertex.
  vec4 world = worldFromModel * position;
  vec4 view = viewFromWorld * world;
  gl_Position = clipFromView * view;
}

#pragma fragment
out vec4 colour;

void main() {  // Runs for each fragment.
  colour = vec4(1.0, 0.5, 0.0, 1.0);
}
