package shadowlab.glsl.spirv;

/** How a varying is blended across a triangle. */
public enum Interpolation {
    SMOOTH,
    NOPERSPECTIVE,
    FLAT
}
