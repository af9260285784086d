package shadowlab.raster;

/** glStencilFunc and glStencilOp, for one face. The buffer has 8 bits. */
public record Stencil(CompareFunc func, int reference, Op onStencilFail, Op onDepthFail, Op onPass) {
    public static final Stencil OFF = of(CompareFunc.ALWAYS, 0, Op.KEEP);

    public enum Op {
        KEEP,
        ZERO,
        REPLACE,
        INCR,
        DECR,
        INCR_WRAP,
        DECR_WRAP,
        INVERT
    }

    /** Only a fragment that passes both tests changes the buffer. */
    public static Stencil of(CompareFunc func, int reference, Op onPass) {
        return new Stencil(func, reference, Op.KEEP, Op.KEEP, onPass);
    }

    boolean passes(int stored) {
        return func.passes(reference, stored);
    }

    boolean writesOnFail() {
        return onStencilFail != Op.KEEP || onDepthFail != Op.KEEP;
    }

    /** What a fragment that is not discarded leaves in the buffer. */
    int after(int stored, boolean passedDepth) {
        if (!passes(stored)) {
            return apply(onStencilFail, stored);
        }
        return apply(passedDepth ? onPass : onDepthFail, stored);
    }

    private int apply(Op op, int stored) {
        return switch (op) {
            case KEEP -> stored;
            case ZERO -> 0;
            case REPLACE -> reference;
            case INCR -> Math.min(255, stored + 1);
            case DECR -> Math.max(0, stored - 1);
            case INCR_WRAP -> (stored + 1) & 255;
            case DECR_WRAP -> (stored - 1) & 255;
            case INVERT -> 255 - stored;
        };
    }
}
