package shadowlab.figure.formula;

import java.awt.Color;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import shadowlab.text.Text;

/**
 * Turns TeX into outlines with JLaTeXMath, which allows one thread at a time. The library says nothing of where a
 * part of a formula ended up, so each term is typeset in a colour that spells its number, and read back from that.
 */
public final class Typesetter {
    private static final int MOST_CACHED = 600;

    /** Braces around one symbol, as in {-}, would make the library drop that symbol's spacing in every later formula. */
    private static final Pattern LONE_SYMBOL =
            Pattern.compile("(?<![a-zA-Z\\\\])\\{\\s*(\\\\[a-zA-Z]+|[-+=<>,;:*])\\s*}");

    private record Request(String tex, List<TypesetFormula.Term> terms, int style) {}

    private static final Map<Request, TypesetFormula> CACHE = new HashMap<>();

    static {
        FallbackText.install();
    }

    private Typesetter() {}

    /** TeX that the program wrote itself, in one colour. */
    public static TypesetFormula label(String tex) {
        return typeset(tex, List.of(), false);
    }

    /** Opens the term with this number; a closing brace ends it. */
    static String openTerm(int number) {
        return String.format(Locale.ROOT, "\\textcolor{#%06x}{", number + 1);
    }

    static synchronized TypesetFormula typeset(String tex, List<TypesetFormula.Term> terms, boolean display) {
        if (CACHE.size() > MOST_CACHED) {
            CACHE.clear();
        }
        int style = display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT;
        return CACHE.computeIfAbsent(new Request(tex, terms, style), Typesetter::set);
    }

    private static TypesetFormula set(Request request) {
        try {
            Box box = new TeXFormula(LONE_SYMBOL
                            .matcher(FallbackText.marked(request.tex()))
                            .replaceAll("{\\\\mathord{$1}}"))
                    .createTeXIcon(request.style(), 20)
                    .getBox();
            ShapeRecorder tracer = new ShapeRecorder();
            box.draw(tracer, 0, 0);
            return new TypesetFormula(
                    List.copyOf(tracer.glyphs), request.terms(), box.getWidth(), box.getHeight(), box.getDepth());
        } catch (RuntimeException refused) {
            throw new BadFormula(Text.of(
                    "tex.refused",
                    String.valueOf(refused.getMessage()).lines().findFirst().orElse("")));
        }
    }

    /** Keeps what is drawn on it as shapes. */
    private static final class ShapeRecorder extends DefaultGraphics2D {
        private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

        private final List<TypesetFormula.Glyph> glyphs = new ArrayList<>();

        ShapeRecorder() {
            super(true);
            gc = new GraphicContext();
            setColor(Color.BLACK);
        }

        @Override
        public void drawString(String text, float x, float y) {
            fill(getFont().createGlyphVector(EXACT, text).getOutline(x, y));
        }

        /** The inherited one prints to standard output. */
        @Override
        public void dispose() {}

        @Override
        public void draw(Shape shape) {
            fill(getStroke().createStrokedShape(shape));
        }

        @Override
        public void fill(Shape shape) {
            int term = (getColor().getRGB() & 0xffffff) - 1;
            glyphs.add(new TypesetFormula.Glyph(getTransform().createTransformedShape(shape), term));
        }
    }
}
