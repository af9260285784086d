package shadowlab.figure.formula;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Theme;
import shadowlab.scene.parameter.Concept;

/**
 * A typeset formula, as outlines. Lengths are in ems, from the left end of the baseline, with y down.
 *
 * @param glyphs each with the number of the innermost term that holds it, or −1
 */
public record TypesetFormula(List<Glyph> glyphs, List<Term> terms, double width, double ascent, double descent) {
    private static final double PADDING = 0.12;

    public record Glyph(Shape outline, int term) {}

    /** A part that has a colour and can be lit. It lies within its parent, if that is not −1. */
    public record Term(ConceptTag tag, int parent) {}

    public double height() {
        return ascent + descent;
    }

    /** The tag of the innermost term around a glyph that has a colour of its own. */
    public ConceptTag colourTag(Glyph glyph) {
        return chain(glyph.term())
                .mapToObj(term -> terms.get(term).tag())
                .filter(tag -> tag.concept() != Concept.PLAIN)
                .findFirst()
                .orElse(ConceptTag.NONE);
    }

    /** The boxes around a term's glyphs, by the term's number. A term that prints nothing has none. */
    public SortedMap<Integer, Rectangle2D> boxes() {
        SortedMap<Integer, Rectangle2D> boxes = new TreeMap<>();
        for (Glyph glyph : glyphs) {
            Rectangle2D ink = glyph.outline().getBounds2D();
            Rectangle2D box = new Rectangle2D.Double(
                    ink.getX() - PADDING,
                    ink.getY() - PADDING,
                    ink.getWidth() + 2 * PADDING,
                    ink.getHeight() + 2 * PADDING);
            chain(glyph.term()).forEach(term -> boxes.merge(term, box, Rectangle2D::createUnion));
        }
        return boxes;
    }

    /** Whether a term is lit, and not already inside one that is. */
    public boolean glows(int term, ConceptTag pointed) {
        return terms.get(term).tag().isLitBy(pointed)
                && chain(terms.get(term).parent())
                        .noneMatch(outer -> terms.get(outer).tag().isLitBy(pointed));
    }

    /** The innermost term at a point. */
    public ConceptTag tagAt(double x, double y) {
        return boxes().entrySet().stream()
                .filter(box -> box.getValue().contains(x, y))
                .reduce((outer, inner) -> inner)
                .map(box -> terms.get(box.getKey()).tag())
                .orElse(ConceptTag.NONE);
    }

    /** All the glyphs as one shape, at a size and a place. */
    public Shape outline(double x, double baseline, double size) {
        Path2D all = new Path2D.Double();
        glyphs.forEach(glyph -> all.append(glyph.outline(), false));
        return all.createTransformedShape(new AffineTransform(size, 0, 0, size, x, baseline));
    }

    public void paint(Graphics2D canvas, double x, double baseline, double size, ConceptTag pointed, Theme theme) {
        Graphics2D g = (Graphics2D) canvas.create();
        g.translate(x, baseline);
        g.scale(size, size);
        if (!pointed.equals(ConceptTag.NONE)) {
            boxes().forEach((term, box) -> {
                if (glows(term, pointed)) {
                    g.setColor(theme.glow(terms.get(term).tag().concept()));
                    g.fill(new RoundRectangle2D.Double(
                            box.getX(), box.getY(), box.getWidth(), box.getHeight(), 0.4, 0.4));
                }
            });
        }
        // TeX's hairlines are made for paper, and a projector would lose them.
        g.setStroke(new BasicStroke(0.012f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        for (Glyph glyph : glyphs) {
            g.setColor(theme.text(colourTag(glyph).concept()));
            g.fill(glyph.outline());
            g.draw(glyph.outline());
        }
        g.dispose();
    }

    private IntStream chain(int innermost) {
        return IntStream.iterate(
                innermost, term -> term >= 0, term -> terms.get(term).parent());
    }
}
