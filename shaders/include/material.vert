// Hands on what material.frag needs.
in vec2 uv;
in vec4 vertexColour;
out vec2 partUv;
out vec4 tint;

void passMaterial() {
  partUv = uv;
  tint = vertexColour;
}
