package shadowlab.scene;

/**
 * The settings of a planar shadow's draw. Each fault that real ones have is one of these set wrong.
 *
 * @param stencil whether each pixel is blended only once
 * @param clipToFloor whether it is drawn only where the floor has marked the stencil
 * @param earlyDivide whether the vertex shader divides by w itself, which loses the sign that says "above the lamp"
 */
public record ShadowPass(
        Offset offset,
        boolean stencil,
        boolean clipToFloor,
        boolean falloffPerVertex,
        Cutout cutout,
        Buried buried,
        boolean earlyDivide) {
    public static final ShadowPass RIGHT =
            new ShadowPass(Offset.FULL, true, true, false, Cutout.DISCARD, Buried.CLIP, false);

    public enum Offset {
        NONE,
        SLOPE,
        /** By slope, and by a constant. */
        FULL
    }

    /** What becomes of a fragment where the caster's texture is clear. */
    public enum Cutout {
        IGNORE,
        ZERO_ALPHA,
        DISCARD
    }

    /** What becomes of the parts under the plane. */
    public enum Buried {
        PROJECT,
        CLAMP,
        CLIP
    }

    public ShadowPass withOffset(Offset to) {
        return new ShadowPass(to, stencil, clipToFloor, falloffPerVertex, cutout, buried, earlyDivide);
    }

    public ShadowPass withStencil(boolean to) {
        return new ShadowPass(offset, to, clipToFloor, falloffPerVertex, cutout, buried, earlyDivide);
    }

    public ShadowPass withClipToFloor(boolean to) {
        return new ShadowPass(offset, stencil, to, falloffPerVertex, cutout, buried, earlyDivide);
    }

    public ShadowPass withFalloffPerVertex(boolean to) {
        return new ShadowPass(offset, stencil, clipToFloor, to, cutout, buried, earlyDivide);
    }

    public ShadowPass withCutout(Cutout to) {
        return new ShadowPass(offset, stencil, clipToFloor, falloffPerVertex, to, buried, earlyDivide);
    }

    public ShadowPass withBuried(Buried to) {
        return new ShadowPass(offset, stencil, clipToFloor, falloffPerVertex, cutout, to, earlyDivide);
    }

    public ShadowPass withEarlyDivide(boolean to) {
        return new ShadowPass(offset, stencil, clipToFloor, falloffPerVertex, cutout, buried, to);
    }
}
