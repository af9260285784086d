package shadowlab.raster;

/** OpenGL's comparisons, for the depth test and the stencil test. */
public enum CompareFunc {
    NEVER(false, false, false),
    LESS(true, false, false),
    EQUAL(false, true, false),
    LEQUAL(true, true, false),
    GREATER(false, false, true),
    NOTEQUAL(true, false, true),
    GEQUAL(false, true, true),
    ALWAYS(true, true, true);

    private final boolean ifLess;
    private final boolean ifEqual;
    private final boolean ifGreater;

    CompareFunc(boolean ifLess, boolean ifEqual, boolean ifGreater) {
        this.ifLess = ifLess;
        this.ifEqual = ifEqual;
        this.ifGreater = ifGreater;
    }

    /** The incoming value is a fragment's depth, or the stencil's reference. */
    public boolean passes(int incoming, int stored) {
        if (incoming < stored) {
            return ifLess;
        }
        return incoming == stored ? ifEqual : ifGreater;
    }
}
