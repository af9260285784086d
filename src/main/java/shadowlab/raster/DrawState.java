package shadowlab.raster;

import java.util.function.IntUnaryOperator;

/**
 * The settings of a draw that a GPU applies by itself, around the shaders. No face is culled.
 *
 * @param blends whether a fragment is laid over the pixel by its alpha, and does not simply replace it
 */
public record DrawState(DepthTest depthTest, boolean writesDepth, DepthOffset offset, Stencil stencil, boolean blends) {
    /** For solid things. */
    public static final DrawState OPAQUE = new DrawState(DepthTest.LESS, true, DepthOffset.NONE, Stencil.OFF, false);

    /** For things laid over others. */
    public static final DrawState BLENDED = new DrawState(DepthTest.LESS, false, DepthOffset.NONE, Stencil.OFF, true);

    public enum DepthTest {
        ALWAYS,
        LESS,
        EQUAL;

        boolean passes(int depth, int stored) {
            return this == ALWAYS || (this == LESS ? depth < stored : depth == stored);
        }
    }

    /** glPolygonOffset, but towards the camera: so many pixels' worth of the triangle's slope, plus so many units. */
    public record DepthOffset(double bySlope, double units) {
        public static final DepthOffset NONE = new DepthOffset(0, 0);
    }

    /** Admits a fragment where the stored value is within a range, and then, if it is drawn, changes the value. */
    public record Stencil(int least, int most, IntUnaryOperator onDraw) {
        public static final Stencil OFF = always(value -> value);

        public static Stencil always(IntUnaryOperator onDraw) {
            return new Stencil(0, 255, onDraw);
        }

        boolean admits(int stored) {
            return stored >= least && stored <= most;
        }
    }

    public DrawState with(DepthTest to) {
        return new DrawState(to, writesDepth, offset, stencil, blends);
    }

    public DrawState with(DepthOffset to) {
        return new DrawState(depthTest, writesDepth, to, stencil, blends);
    }

    public DrawState with(Stencil to) {
        return new DrawState(depthTest, writesDepth, offset, to, blends);
    }
}
