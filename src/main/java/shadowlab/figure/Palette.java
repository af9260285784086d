package shadowlab.figure;

import java.awt.Color;
import java.util.Locale;

/** The colours that are the same in every {@link Theme}. */
public final class Palette {
    public static final Color SUNSHINE = new Color(0xffc83d);

    /** Told apart by lightness as well as by hue. */
    public static final Color FALSE_SHADOW = new Color(0xd6204b);

    public static final Color MISSING_SHADOW = new Color(0x3cc4f5);

    private Palette() {}

    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    /** As CSS and SVG write it, with an alpha only if it has one. */
    public static String hex(Color colour) {
        String rgba = String.format(Locale.ROOT, "#%06x%02x", colour.getRGB() & 0xffffff, colour.getAlpha());
        return colour.getAlpha() == 255 ? rgba.substring(0, 7) : rgba;
    }
}
