package shadowlab.raster;

/**
 * The state that OpenGL applies to a draw by itself, around the shaders.
 *
 * @param depthMask whether a fragment that passes writes its depth
 * @param colourMask whether it writes its colour
 */
public record DrawState(
        CompareFunc depthFunc,
        boolean depthMask,
        DepthOffset offset,
        Stencil frontStencil,
        Stencil backStencil,
        Blend blend,
        boolean colourMask,
        CullFace cull) {

    /** For solid things. */
    public static final DrawState OPAQUE = new DrawState(
            CompareFunc.LESS, true, DepthOffset.NONE, Stencil.OFF, Stencil.OFF, Blend.REPLACE, true, CullFace.NONE);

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

    public DrawState withColourMask(boolean to) {
        return new DrawState(depthFunc, depthMask, offset, frontStencil, backStencil, blend, to, cull);
    }

    public DrawState with(CullFace to) {
        return new DrawState(depthFunc, depthMask, offset, frontStencil, backStencil, blend, colourMask, to);
    }

    /** Whether a fragment that a nearer one of the same draw covers leaves nothing behind. */
    public boolean keepsOnlyNearest() {
        boolean marksOnly = frontStencil.equals(backStencil)
                && frontStencil.equals(Stencil.of(CompareFunc.ALWAYS, frontStencil.reference(), Stencil.Op.REPLACE));
        return (marksOnly ? with(Stencil.OFF) : this).equals(OPAQUE);
    }
}
