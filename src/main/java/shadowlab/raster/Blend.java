package shadowlab.raster;

/**
 * glBlendFuncSeparate: result = fragment × source factor + pixel × destination factor.
 *
 * @param premultiplies whether the fragment's colour is first multiplied by its alpha, as a shader's last line may do
 */
public record Blend(
        Factor source, Factor destination, Factor sourceAlpha, Factor destinationAlpha, boolean premultiplies) {
    /** No blending. The pixel becomes opaque, whatever the fragment's alpha. */
    public static final Blend REPLACE = new Blend(Factor.ONE, Factor.ZERO, Factor.ONE, Factor.ZERO, false);

    public static final Blend OVER =
            new Blend(Factor.ONE, Factor.ONE_MINUS_SRC_ALPHA, Factor.ONE, Factor.ONE_MINUS_SRC_ALPHA, true);
    public static final Blend ADD = new Blend(Factor.ONE, Factor.ONE, Factor.ZERO, Factor.ONE, true);
    public static final Blend MULTIPLY =
            new Blend(Factor.DST_COLOR, Factor.ONE_MINUS_SRC_ALPHA, Factor.ZERO, Factor.ONE, true);

    public enum Factor {
        ZERO,
        ONE,
        SRC_COLOR,
        ONE_MINUS_SRC_COLOR,
        DST_COLOR,
        ONE_MINUS_DST_COLOR,
        SRC_ALPHA,
        ONE_MINUS_SRC_ALPHA,
        DST_ALPHA,
        ONE_MINUS_DST_ALPHA;

        private double of(double src, double srcAlpha, double dst, double dstAlpha) {
            return switch (this) {
                case ZERO -> 0;
                case ONE -> 1;
                case SRC_COLOR -> src;
                case ONE_MINUS_SRC_COLOR -> 1 - src;
                case DST_COLOR -> dst;
                case ONE_MINUS_DST_COLOR -> 1 - dst;
                case SRC_ALPHA -> srcAlpha;
                case ONE_MINUS_SRC_ALPHA -> 1 - srcAlpha;
                case DST_ALPHA -> dstAlpha;
                case ONE_MINUS_DST_ALPHA -> 1 - dstAlpha;
            };
        }
    }

    /** glBlendFunc. */
    public static Blend of(Factor source, Factor destination) {
        return new Blend(source, destination, source, destination, false);
    }

    /** One channel of a blend that treats all four alike. */
    float channel(float src, float srcAlpha, float dst, float dstAlpha) {
        return (float)
                (src * source.of(src, srcAlpha, dst, dstAlpha) + dst * destination.of(src, srcAlpha, dst, dstAlpha));
    }

    public boolean isOff() {
        return source == Factor.ONE && destination == Factor.ZERO && !premultiplies;
    }

    /** Pixels are 0xAARRGGBB, times their alpha. */
    public int apply(Rgba fragment, int pixel) {
        if (isOff()) {
            return fragment.packed();
        }
        double alpha = Rgba.saturate(fragment.alpha());
        double scale = premultiplies ? alpha : 1;
        return channel(sourceAlpha, destinationAlpha, 1, alpha, alpha, pixel, 24)
                | channel(source, destination, scale, fragment.red(), alpha, pixel, 16)
                | channel(source, destination, scale, fragment.green(), alpha, pixel, 8)
                | channel(source, destination, scale, fragment.blue(), alpha, pixel, 0);
    }

    private static int channel(
            Factor source, Factor destination, double scale, double value, double alpha, int pixel, int shift) {
        int dst = pixel >>> shift & 255;
        double dstAlpha = (pixel >>> 24) / 255.0;
        double src = scale * Rgba.saturate(value);
        double level = 255 * scale * Rgba.saturate(value);
        double sum = level * source.of(src, alpha, dst / 255.0, dstAlpha)
                + dst * destination.of(src, alpha, dst / 255.0, dstAlpha);
        return Math.min(255, (int) (sum + 0.5)) << shift;
    }
}
