package shadowlab.glsl.glslang;

/** The two kinds of shader. */
public enum Stage {
    VERTEX,
    FRAGMENT
}
