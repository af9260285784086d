package shadowlab.glsl;

import shadowlab.glsl.scalar.Buffer;
import shadowlab.glsl.translate.Buffers;

/** What a fragment shader made of a run of fragments, each under its place in the run. */
public final class FragmentResults {
    static final Buffer PIXELS = new Buffer(Buffers.FIRST_OF_STAGE + 4, false, false);
    static final Buffer FLOATS = new Buffer(Buffers.FIRST_OF_STAGE + 5, true, false);
    static final Buffer DEPTHS = new Buffer(Buffers.FIRST_OF_STAGE + 6, true, false);
    static final Buffer DISCARDED = new Buffer(Buffers.FIRST_OF_STAGE + 7, false, false);

    private final int[] pixels;
    private final float[] floats;
    private final float[] depths;
    private final int[] discarded;

    FragmentResults(int size, Object[] buffers) {
        pixels = new int[size];
        floats = new float[4 * size];
        depths = new float[size];
        discarded = new int[size];
        buffers[PIXELS.number()] = pixels;
        buffers[FLOATS.number()] = floats;
        buffers[DEPTHS.number()] = depths;
        buffers[DISCARDED.number()] = discarded;
    }

    /** The colours as 0xAARRGGBB, unless only floats were asked for. */
    public int[] pixels() {
        return pixels;
    }

    /** Red, green, blue and alpha of each, if floats or a trace were asked for. */
    public float[] floats() {
        return floats;
    }

    /** Only if the shader writes it. */
    public float depth(int place) {
        return depths[place];
    }

    public boolean isDiscarded(int place) {
        return discarded[place] != 0;
    }
}
