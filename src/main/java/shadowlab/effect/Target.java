package shadowlab.effect;

import shadowlab.glsl.translate.Sampling;
import shadowlab.raster.Framebuffer;

/**
 * A texture that passes draw into, and later ones read.
 *
 * @param side in texels, or {@link #AS_VIEW}
 */
public record Target(String name, int side, Sampling.Format format) {
    public static final int AS_VIEW = 0;

    static final int LARGEST_SIDE = 4096;
    static final long MOST_BYTES = 256L << 20;

    /** Colour, depth and stencil. OpenGL packs the last two into four bytes. */
    int bytesATexel() {
        return switch (format) {
            case DEPTH -> 4;
            case RGBA8 -> 8;
            case RGBA32F -> 20;
        };
    }

    long bytes(long viewPixels) {
        return bytesATexel() * (side == AS_VIEW ? viewPixels : (long) side * side);
    }

    Framebuffer newBuffer(Framebuffer view) {
        return side == AS_VIEW
                ? Framebuffer.of(format, view.width(), view.height())
                : Framebuffer.of(format, side, side);
    }
}
