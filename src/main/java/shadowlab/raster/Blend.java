package shadowlab.raster;

/** How a fragment's colour c, with its alpha a, joins the colour s that is already in the pixel. */
public enum Blend {
    /** c, whatever its alpha. */
    REPLACE,
    /** mix(s, c, a). */
    OVER,
    /** s + a c. */
    ADD,
    /** s × mix(1, c, a). */
    MULTIPLY;

    /** Pixels are 0xAARRGGBB, times their alpha. */
    public int apply(Rgba c, int pixel) {
        return switch (this) {
            case REPLACE -> c.packed();
            case OVER -> c.over(pixel);
            case ADD, MULTIPLY ->
                (pixel & 0xff000000)
                        | channel(c.red(), c.alpha(), pixel >> 16 & 255) << 16
                        | channel(c.green(), c.alpha(), pixel >> 8 & 255) << 8
                        | channel(c.blue(), c.alpha(), pixel & 255);
        };
    }

    private int channel(double c, double a, int s) {
        return Math.min(255, (int) (0.5 + (this == ADD ? s + 255 * a * c : s * (1 - a + a * c))));
    }
}
