package shadowlab.scene;

/**
 * How box decals are drawn. Each fault that real ones have is one of these set wrong.
 *
 * @param testZ whether the box's depth is tested, as well as its u and v
 * @param stencil whether objects that receive nothing are masked out
 * @param flipY whether the shader counts the screen's rows from the top
 * @param prepass whether depth is drawn in a pass of its own, as it must be where the screen's cannot be read
 */
public record BoxPass(
        boolean testZ, Side faces, boolean stencil, DepthRange depthRange, boolean flipY, boolean prepass) {
    public static final BoxPass RIGHT = new BoxPass(true, Side.BACK, true, DepthRange.OPENGL, false, false);

    /** The box's faces that are drawn. */
    public enum Side {
        /** With no depth test. */
        BACK,
        FRONT
    }

    /** What the shader takes z/w to run over, from near to far. The renderer's is OpenGL's. */
    public enum DepthRange {
        /** From −1 to 1. */
        OPENGL,
        ZERO_TO_ONE,
        /** From 1 to −1. */
        REVERSED
    }

    public BoxPass withTestZ(boolean to) {
        return new BoxPass(to, faces, stencil, depthRange, flipY, prepass);
    }

    public BoxPass withFaces(Side to) {
        return new BoxPass(testZ, to, stencil, depthRange, flipY, prepass);
    }

    public BoxPass withStencil(boolean to) {
        return new BoxPass(testZ, faces, to, depthRange, flipY, prepass);
    }

    public BoxPass withDepthRange(DepthRange to) {
        return new BoxPass(testZ, faces, stencil, to, flipY, prepass);
    }

    public BoxPass withFlipY(boolean to) {
        return new BoxPass(testZ, faces, stencil, depthRange, to, prepass);
    }

    public BoxPass withPrepass(boolean to) {
        return new BoxPass(testZ, faces, stencil, depthRange, flipY, to);
    }
}
