package shadowlab.raster;

/**
 * glBlendFunc: result = fragment × source factor + pixel × destination factor.
 *
 * @param sourceAlpha the source factor for the alpha channel
 */
public record Blend(Factor source, Factor destination, Factor sourceAlpha) {
    /** No blending. */
    public static final Blend REPLACE = new Blend(Factor.ONE, Factor.ZERO);

    public enum Factor {
        ZERO,
        ONE,
        SRC_COLOR,
        ONE_MINUS_SRC_COLOR,
        DST_COLOR,
        ONE_MINUS_DST_COLOR,
        SRC_ALPHA,
        ONE_MINUS_SRC_ALPHA,
        DST_ALPHA,
        ONE_MINUS_DST_ALPHA;

        float of(float src, float srcAlpha, float dst, float dstAlpha) {
            return switch (this) {
                case ZERO -> 0;
                case ONE -> 1;
                case SRC_COLOR -> src;
                case ONE_MINUS_SRC_COLOR -> 1 - src;
                case DST_COLOR -> dst;
                case ONE_MINUS_DST_COLOR -> 1 - dst;
                case SRC_ALPHA -> srcAlpha;
                case ONE_MINUS_SRC_ALPHA -> 1 - srcAlpha;
                case DST_ALPHA -> dstAlpha;
                case ONE_MINUS_DST_ALPHA -> 1 - dstAlpha;
            };
        }

        private boolean goesBySourceAlpha() {
            return this == ZERO || this == ONE || this == SRC_ALPHA || this == ONE_MINUS_SRC_ALPHA;
        }
    }

    /** All four channels alike. */
    public Blend(Factor source, Factor destination) {
        this(source, destination, source);
    }

    /** For a frame that will be laid over a background: its alpha then says how much of that is covered. */
    public Blend keepingCoverage() {
        return new Blend(source, destination, source == Factor.SRC_ALPHA ? Factor.ONE : source);
    }

    public boolean isOff() {
        return source == Factor.ONE && destination == Factor.ZERO;
    }

    /** Whether both factors are the same for red, green and blue, and whatever the pixel is. */
    boolean goesBySourceAlpha() {
        return source.goesBySourceAlpha() && destination.goesBySourceAlpha();
    }

    float colour(float src, float srcAlpha, float dst, float dstAlpha) {
        return src * source.of(src, srcAlpha, dst, dstAlpha) + dst * destination.of(src, srcAlpha, dst, dstAlpha);
    }

    float alpha(float src, float dst) {
        return src * sourceAlpha.of(src, src, dst, dst) + dst * destination.of(src, src, dst, dst);
    }
}
