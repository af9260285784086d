package shadowlab.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import shadowlab.text.CjkText;
import shadowlab.text.Language;
import shadowlab.text.Text;

/** The typeface of the whole program, which is packed with it, and the PC's own fonts for the scripts that it lacks. */
public final class Fonts {

    private static final Font REGULAR = load();
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final Map<Integer, Font> FALLBACKS = new ConcurrentHashMap<>();

    /** The scripts from Hebrew up to the symbols may join or run from the right, and need laying out. */
    private static final int FIRST_JOINING = 0x590;

    private static final int FIRST_SYMBOL = 0x2000;

    private Fonts() {}

    /** The font file for Regular, Bold or Italic. */
    public static InputStream open(String style) {
        return Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf");
    }

    public static Font regular(double size) {
        return REGULAR.deriveFont((float) size);
    }

    public static double width(String text, double size) {
        return width(text, regular(size));
    }

    public static double width(String text, Font font) {
        return font.canDisplayUpTo(text) < 0
                ? font.getStringBounds(text, EXACT).getWidth()
                : layout(text, font).getAdvance();
    }

    /** As {@code drawString}, in any script that this PC has a font for. */
    public static void draw(Graphics2D g, String text, double x, double baseline) {
        if (text.chars().noneMatch(c -> c >= FIRST_JOINING && c < FIRST_SYMBOL)
                && g.getFont().canDisplayUpTo(text) < 0) {
            g.drawString(text, (float) x, (float) baseline);
        } else {
            g.fill(layout(text, g.getFont()).getOutline(AffineTransform.getTranslateInstance(x, baseline)));
        }
    }

    /** Each letter that the font lacks is taken from one of the PC's own. The text must not be empty. */
    public static TextLayout layout(String text, Font font) {
        AttributedString letters = new AttributedString(text, Map.of(TextAttribute.FONT, font));
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int letter = text.codePointAt(at);
            if (!font.canDisplay(letter)) {
                Font other = FALLBACKS.computeIfAbsent(letter, Fonts::fallbackFor);
                letters.addAttribute(
                        TextAttribute.FONT, other.deriveFont(font.getSize2D()), at, at + Character.charCount(letter));
            }
        }
        return new TextLayout(letters.getIterator(), EXACT);
    }

    /** Says in English what to install, if this PC has no font for a language. */
    public static Optional<String> lackFor(Language language) {
        boolean canShow = language.fonts().isEmpty()
                || language.name()
                        .codePoints()
                        .allMatch(letter -> fallbackFor(letter).canDisplay(letter));
        return canShow
                ? Optional.empty()
                : Optional.of(Text.in(
                        Language.ENGLISH,
                        "language.noFont",
                        language.englishName(),
                        Text.in(language, "language.fontPackage")));
    }

    /**
     * The fonts that the languages name come first, since Java's logical font may give Chinese characters their Japanese
     * shapes. That one is made of the system's usual fonts, but leaves some scripts out.
     */
    private static Font fallbackFor(int letter) {
        Font usual = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        List<String> installed =
                List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ENGLISH));
        Stream<String> named = Language.ALL.stream()
                .filter(language -> CjkText.isWide(letter) || language.writes(Character.toString(letter)))
                .flatMap(language -> language.fonts().stream())
                .filter(installed::contains);
        return Stream.of(named, Stream.of(Font.SANS_SERIF), installed.stream())
                .flatMap(Function.identity())
                .map(family -> new Font(family, Font.PLAIN, 1))
                .filter(font -> font.canDisplay(letter))
                .findFirst()
                .orElse(usual);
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
