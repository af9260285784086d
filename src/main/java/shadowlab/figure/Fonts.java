package shadowlab.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;

/** The typeface of the whole program, which is packed with it. */
public final class Fonts {

    private static final Font REGULAR = load();

    private Fonts() {}

    /** The font file for Regular, Bold or Italic. */
    public static InputStream open(String style) {
        return Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf");
    }

    public static Font regular(double size) {
        return REGULAR.deriveFont((float) size);
    }

    public static double width(String text, double size) {
        return regular(size)
                .getStringBounds(text, new FontRenderContext(null, true, true))
                .getWidth();
    }

    /** Makes a Graphics2D draw smoothly, and at the same places whatever its scale. */
    public static void smooth(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    }

    private static Font load() {
        try (InputStream file = open("Regular")) {
            return Font.createFont(Font.TRUETYPE_FONT, file);
        } catch (IOException | FontFormatException noTemporaryFolder) {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }
}
