// The colour and the holes of a model's part.
uniform vec4 partColour;
uniform vec3 glowColour;
uniform float cutoff;
uniform bool hasTint, hasTexture, hasHoles;
uniform bool glows, hasGlowTexture;
uniform bool hidesFront, hidesBack;
uniform bool isLit, isFloor;
uniform sampler2D partTexture, glowTexture;
in vec2 partUv;
in vec4 tint;

vec4 partTint() {
  return hasTint ? partColour * tint : partColour;
}

// Its colour is multiplied by its alpha.
vec4 partTexel() {
  return hasTexture
      ? texture(partTexture, partUv) : vec4(1.0);
}

bool isHole() {
  if (!hasHoles) return false;
  vec4 cutout = partTexel() * partTint().a;
  bool solid = cutout.a >= cutoff;
  return !solid;
}

// A hole, or the back of a single-sided face.
bool isUnseen() {
  if (hidesFront && gl_FrontFacing) return true;
  if (hidesBack && !gl_FrontFacing) return true;
  return isHole();
}

// Where a texture is clear and yet makes no hole,
// the part's own colour shows.
vec3 ownColour() {
  vec4 t = partTexel();
  return partTint().rgb
      * (hasHoles ? t.rgb / t.a : t.rgb + 1.0 - t.a);
}

// Amounts of light add up. They are about
// the squares of the screen's values.
vec3 withGlow(vec3 reflected) {
  if (!glows) return reflected;
  vec3 glow = glowColour;
  if (hasGlowTexture)
    glow *= texture(glowTexture, partUv).rgb;
  return sqrt(reflected * reflected + glow * glow);
}
