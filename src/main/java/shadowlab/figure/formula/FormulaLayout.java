package shadowlab.figure.formula;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Fonts;
import shadowlab.figure.Theme;

/** Lines of formula, aligned and centred in a box, with their reasons in a column at the right. */
public record FormulaLayout(List<Row> rows) {
    public static final double FULL_SIZE = 22;

    private static final double REASON_SIZE = 13.5;
    private static final double REASON_GAP = 28;
    private static final double LINE_GAP = 0.48;
    private static final double LEAST_ASCENT = 0.75;
    private static final double LEAST_DESCENT = 0.25;

    public record Row(TypesetFormula left, TypesetFormula right, String reason) {
        double ascent() {
            return Math.max(LEAST_ASCENT, Math.max(left.ascent(), right.ascent()));
        }

        double descent() {
            return Math.max(LEAST_DESCENT, Math.max(left.descent(), right.descent()));
        }
    }

    public static FormulaLayout of(List<FormulaLine> lines, UnaryOperator<String> valueTex) {
        return new FormulaLayout(lines.stream()
                .map(line -> new Row(
                        line.left().typeset(valueTex, true), line.right().typeset(valueTex, true), line.reason()))
                .toList());
    }

    /** In pixels, at a font size. */
    public double width(double size) {
        return size * mathsWidth() + reasonsWidth();
    }

    public double height(double size) {
        return size
                * (rows.stream()
                                .mapToDouble(row -> row.ascent() + row.descent() + LINE_GAP)
                                .sum()
                        - LINE_GAP);
    }

    /** The largest font size, up to a limit, at which everything fits. */
    public double sizeToFit(double width, double height, double largest) {
        return Math.max(4, Math.min(largest, Math.min((width - reasonsWidth()) / mathsWidth(), height / height(1))));
    }

    /** Paints the first few rows where they will stand when all are shown. */
    public void paint(Graphics2D g, Rectangle2D box, double size, int shown, ConceptTag pointed, Theme theme) {
        double join = join(box, size);
        g.setFont(Fonts.regular(REASON_SIZE));
        for (int i = 0; i < Math.min(shown, rows.size()); i++) {
            Row row = rows.get(i);
            double baseline = baseline(i, box, size);
            row.left().paint(g, join - size * row.left().width(), baseline, size, pointed, theme);
            row.right().paint(g, join, baseline, size, pointed, theme);
            g.setColor(theme.muted());
            Fonts.draw(g, row.reason(), join + size * widest(Row::right) + REASON_GAP, baseline - 0.05 * size);
        }
    }

    public ConceptTag tagAt(Point2D point, Rectangle2D box, double size, int shown) {
        double x = (point.getX() - join(box, size)) / size;
        for (int i = 0; i < Math.min(shown, rows.size()); i++) {
            Row row = rows.get(i);
            double y = (point.getY() - baseline(i, box, size)) / size;
            if (y >= -row.ascent() - LINE_GAP / 2 && y < row.descent() + LINE_GAP / 2) {
                return x < 0
                        ? row.left().tagAt(x + row.left().width(), y)
                        : row.right().tagAt(x, y);
            }
        }
        return ConceptTag.NONE;
    }

    private double join(Rectangle2D box, double size) {
        return box.getCenterX() - width(size) / 2 + size * widest(Row::left);
    }

    private double baseline(int index, Rectangle2D box, double size) {
        double above = rows.stream()
                .limit(index)
                .mapToDouble(row -> row.ascent() + row.descent() + LINE_GAP)
                .sum();
        return box.getCenterY()
                - height(size) / 2
                + size * (above + rows.get(index).ascent());
    }

    private double mathsWidth() {
        return widest(Row::left) + widest(Row::right);
    }

    private double widest(Function<Row, TypesetFormula> side) {
        return rows.stream().map(side).mapToDouble(TypesetFormula::width).max().orElse(0);
    }

    private double reasonsWidth() {
        return rows.stream()
                .filter(row -> !row.reason().isEmpty())
                .mapToDouble(row -> REASON_GAP + Fonts.width(row.reason(), REASON_SIZE))
                .max()
                .orElse(0);
    }
}
