package shadowlab.raster;

/**
 * The state that OpenGL applies to a draw by itself, around the shaders.
 *
 * @param depthMask whether a fragment that passes writes its depth
 * @param colourMask the bits of 0xAARRGGBB that it may change
 */
public record DrawState(
        CompareFunc depthFunc,
        boolean depthMask,
        DepthOffset offset,
        Stencil frontStencil,
        Stencil backStencil,
        Blend blend,
        int colourMask,
        CullFace cull) {
    public static final int ALL_CHANNELS = 0xffffffff;

    /** For solid things. */
    public static final DrawState OPAQUE = new DrawState(
            CompareFunc.LESS,
            true,
            DepthOffset.NONE,
            Stencil.OFF,
            Stencil.OFF,
            Blend.REPLACE,
            ALL_CHANNELS,
            CullFace.NONE);

    /** For things laid over others. */
    public static final DrawState BLENDED =
            OPAQUE.withDepth(CompareFunc.LESS, false).with(Blend.OVER);

    /** The faces that are not drawn. A triangle's front is where its corners run anticlockwise. */
    public enum CullFace {
        NONE,
        FRONT,
        BACK;

        boolean culls(boolean front) {
            return this == (front ? FRONT : BACK);
        }
    }

    /** glPolygonOffset, but towards the camera: so many pixels' worth of the triangle's slope, plus so many units. */
    public record DepthOffset(double bySlope, double units) {
        public static final DepthOffset NONE = new DepthOffset(0, 0);

        /** Enough for a triangle that lies in a surface, but has other vertices than that has. */
        public static final DepthOffset FULL = new DepthOffset(0.25, 16);
    }

    public Stencil stencil(boolean front) {
        return front ? frontStencil : backStencil;
    }

    public DrawState withDepth(CompareFunc func, boolean mask) {
        return new DrawState(func, mask, offset, frontStencil, backStencil, blend, colourMask, cull);
    }

    public DrawState with(DepthOffset to) {
        return new DrawState(depthFunc, depthMask, to, frontStencil, backStencil, blend, colourMask, cull);
    }

    public DrawState with(Stencil both) {
        return with(both, both);
    }

    public DrawState with(Stencil front, Stencil back) {
        return new DrawState(depthFunc, depthMask, offset, front, back, blend, colourMask, cull);
    }

    public DrawState with(Blend to) {
        return new DrawState(depthFunc, depthMask, offset, frontStencil, backStencil, to, colourMask, cull);
    }

    public DrawState withColourMask(int to) {
        return new DrawState(depthFunc, depthMask, offset, frontStencil, backStencil, blend, to, cull);
    }

    public DrawState with(CullFace to) {
        return new DrawState(depthFunc, depthMask, offset, frontStencil, backStencil, blend, colourMask, to);
    }

    public DrawState frontOnlyIf(boolean backIsHidden) {
        return backIsHidden ? with(CullFace.BACK) : this;
    }
}
