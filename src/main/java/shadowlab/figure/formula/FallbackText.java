package shadowlab.figure.formula;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXParser;
import shadowlab.figure.Fonts;

/** Letters that TeX's fonts lack, such as Chinese and Cyrillic ones, set in the PC's own fonts. */
final class FallbackText extends Atom {
    private static final String COMMAND = "systemtext";

    /** Outlines are made at this size, since a font's measures are rounded at small ones. */
    private static final float LARGE = 100;

    /** A screen font's letters are larger than TeX's of the same size. */
    private static final float SHRINK = 0.88f;

    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f](?:[^\\x00-\\x7f]| (?=[^\\x00-\\x7f]))*+");

    /** JLaTeXMath turns these into superscripts and subscripts. */
    private static final String TEX_REWRITES = " °⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉₊₋";

    private final String text;

    private FallbackText(String text) {
        this.text = text;
    }

    /** Teaches JLaTeXMath the command that {@link #marked} writes. */
    static void install() {
        MacroInfo.Commands.put(COMMAND, new MacroInfo(1) {
            @Override
            public Object invoke(TeXParser parser, String[] arguments) {
                return new FallbackText(new String(HexFormat.of().parseHex(arguments[1]), StandardCharsets.UTF_8));
            }
        });
    }

    /** The TeX, with each run of letters that it cannot set by itself handed to this class: in hex, or TeX would rewrite some. */
    static String marked(String tex) {
        return NOT_ASCII
                .matcher(tex)
                .replaceAll(run -> run.group().chars().allMatch(FallbackText::texHas)
                        ? "$0"
                        : "{\\\\" + COMMAND + "{"
                                + HexFormat.of().formatHex(run.group().getBytes(StandardCharsets.UTF_8)) + "}}");
    }

    /** JLaTeXMath knows some Cyrillic letters by name, but has no shapes for them. */
    private static boolean texHas(int letter) {
        return TEX_REWRITES.indexOf(letter) >= 0
                || (Character.UnicodeScript.of(letter) != Character.UnicodeScript.CYRILLIC
                        && (TeXFormula.symbolMappings[letter] != null
                                || TeXFormula.symbolFormulaMappings[letter] != null));
    }

    @Override
    public Box createBox(TeXEnvironment environment) {
        TextLayout layout = Fonts.layout(text, Fonts.regular(LARGE));
        float scale = SHRINK * DefaultTeXFont.getSizeFactor(environment.getStyle()) / LARGE;
        return new OutlineBox(
                layout.getOutline(AffineTransform.getScaleInstance(scale, scale)), scale * layout.getAdvance());
    }

    private static final class OutlineBox extends Box {
        private final Shape outline;

        OutlineBox(Shape outline, float advance) {
            this.outline = outline;
            width = advance;
            height = (float) -outline.getBounds2D().getMinY();
            depth = (float) outline.getBounds2D().getMaxY();
        }

        @Override
        public void draw(Graphics2D g, float x, float y) {
            g.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(outline));
        }

        @Override
        public int getLastFontId() {
            return 0;
        }
    }
}
