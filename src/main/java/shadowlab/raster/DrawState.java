package shadowlab.raster;

import java.util.function.IntUnaryOperator;

/**
 * The settings of a draw that a GPU applies by itself, around the shaders.
 */
public record DrawState(
        DepthTest depthTest, boolean writesDepth, DepthOffset offset, Stencil stencil, Blend blend, Faces faces) {
    /** For solid things. */
    public static final DrawState OPAQUE =
            new DrawState(DepthTest.LESS, true, DepthOffset.NONE, Stencil.OFF, Blend.REPLACE, Faces.BOTH);

    /** For things laid over others. */
    public static final DrawState BLENDED =
            new DrawState(DepthTest.LESS, false, DepthOffset.NONE, Stencil.OFF, Blend.OVER, Faces.BOTH);

    public enum DepthTest {
        ALWAYS,
        LESS,
        EQUAL
    }

    /** Those that are drawn. A triangle's front is where its corners run anticlockwise. */
    public enum Faces {
        BOTH,
        FRONT,
        BACK;

        boolean include(boolean front) {
            return this == BOTH || front == (this == FRONT);
        }
    }

    /** glPolygonOffset, but towards the camera: so many pixels' worth of the triangle's slope, plus so many units. */
    public record DepthOffset(double bySlope, double units) {
        public static final DepthOffset NONE = new DepthOffset(0, 0);

        /** Enough for a triangle that lies in a surface, but has other vertices than that has. */
        public static final DepthOffset FULL = new DepthOffset(0.25, 16);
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
        return new DrawState(to, writesDepth, offset, stencil, blend, faces);
    }

    public DrawState with(DepthOffset to) {
        return new DrawState(depthTest, writesDepth, to, stencil, blend, faces);
    }

    public DrawState with(Stencil to) {
        return new DrawState(depthTest, writesDepth, offset, to, blend, faces);
    }

    public DrawState with(Blend to) {
        return new DrawState(depthTest, writesDepth, offset, stencil, to, faces);
    }

    public DrawState with(Faces to) {
        return new DrawState(depthTest, writesDepth, offset, stencil, blend, to);
    }

    public DrawState frontOnlyIf(boolean backIsHidden) {
        return backIsHidden ? with(Faces.FRONT) : this;
    }
}
