package shadowlab.glsl.translate;

import shadowlab.asset.Wrap;

/** How a texture is stored and read. A lookup's code is written for exactly this. */
public record Sampling(Format format, boolean isLinear, Wrap wrap) {
    /** The far plane, in steps of depth. */
    public static final int FARTHEST = (1 << 24) - 1;

    /** Rows run from the top. */
    public enum Format {
        /** An int for each texel: how many steps of 24 bits it is nearer than the far plane. */
        DEPTH,
        /** An int for each texel: 0xAARRGGBB. */
        RGBA8,
        /** Four floats for each texel. */
        RGBA32F
    }
}
