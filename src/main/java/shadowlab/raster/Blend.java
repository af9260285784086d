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
        ONE_MINUS_SRC_ALPHA;

        private double of(double src, double srcAlpha, int dst) {
            return switch (this) {
                case ZERO -> 0;
                case ONE -> 1;
                case SRC_COLOR -> src;
                case ONE_MINUS_SRC_COLOR -> 1 - src;
                case DST_COLOR -> dst / 255.0;
                case ONE_MINUS_DST_COLOR -> 1 - dst / 255.0;
                case SRC_ALPHA -> srcAlpha;
                case ONE_MINUS_SRC_ALPHA -> 1 - srcAlpha;
            };
        }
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
        return channel(sourceAlpha, destinationAlpha, 1, alpha, alpha, pixel >>> 24) << 24
                | channel(source, destination, scale, fragment.red(), alpha, pixel >> 16 & 255) << 16
                | channel(source, destination, scale, fragment.green(), alpha, pixel >> 8 & 255) << 8
                | channel(source, destination, scale, fragment.blue(), alpha, pixel & 255);
    }

    private static int channel(Factor source, Factor destination, double scale, double value, double alpha, int dst) {
        double src = scale * Rgba.saturate(value);
        double level = 255 * scale * Rgba.saturate(value);
        return Math.min(255, (int) (level * source.of(src, alpha, dst) + dst * destination.of(src, alpha, dst) + 0.5));
    }
}
