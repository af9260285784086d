package shadowlab.glsl.translate;

import shadowlab.glsl.scalar.Buffer;

/** The buffers that every kernel has. A stage's own come after them, and then the textures. */
public final class Buffers {
    /** The bits of the uniforms' numbers. */
    public static final Buffer UNIFORMS = new Buffer(0, false, true);

    /** Copies of the uniform arrays that are read at an index which is not constant. */
    public static final Buffer TABLES = new Buffer(1, false, true);

    /** The other variables that are used with such an index. */
    public static final Buffer MEMORY = new Buffer(2, false, false);

    public static final int FIRST_OF_STAGE = 3;
    public static final int FIRST_TEXTURE = 11;

    private Buffers() {}
}
