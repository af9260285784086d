package shadowlab.raster;

import shadowlab.geometry.Vec3;

/** A colour and its opacity, each from 0 to 1. The colour is not multiplied by the opacity. */
public record Rgba(double red, double green, double blue, double alpha) {
    public static final Rgba WHITE = new Rgba(1, 1, 1, 1);
    public static final Rgba BLACK = new Rgba(0, 0, 0, 1);
    public static final Rgba CLEAR = new Rgba(0, 0, 0, 0);

    /** What a fragment shader returns for GLSL's {@code discard}. Unlike a clear colour, it touches no buffer. */
    public static final Rgba DISCARD = new Rgba(0, 0, 0, -1);

    public static Rgba of(Vec3 rgb, double alpha) {
        return new Rgba(rgb.x(), rgb.y(), rgb.z(), alpha);
    }

    /** From 0xRRGGBB. */
    public static Rgba opaque(int rgb) {
        return new Rgba((rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0, 1);
    }

    public Vec3 rgb() {
        return new Vec3(red, green, blue);
    }

    public boolean isDiscarded() {
        return alpha < 0;
    }

    /** Brighter or darker, and just as opaque. */
    public Rgba times(double brightness) {
        return new Rgba(red * brightness, green * brightness, blue * brightness, alpha);
    }

    public Rgba withAlpha(double to) {
        return new Rgba(red, green, blue, to);
    }

    /** As an opaque pixel, whatever its alpha. */
    public int packed() {
        return 0xff000000 | level(red) << 16 | level(green) << 8 | level(blue);
    }

    private static int level(double channel) {
        return Math.max(0, Math.min(255, (int) (255 * channel + 0.5)));
    }

    /** Held within 0…1, as by HLSL's function of this name. */
    public static double saturate(double value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }
}
