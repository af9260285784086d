package shadowlab.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import shadowlab.geometry.Viewpoint;
import shadowlab.text.Numbers;

/** The graph paper behind a flat figure, numbered along two edges. */
public record GraphPaper(Graphics2D g, Theme theme) {
    private static final double LEAST_SPACING = 38;
    private static final double FONT_SIZE = 11.5;

    /** The smallest of 1, 2 and 5 times a power of ten that is at least this. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(digit -> digit * power)
                .filter(step -> step >= least * (1 - 1e-9))
                .findFirst()
                .orElse(least);
    }

    /** A number or an axis's name, and the left end of its baseline. */
    public record Numeral(String text, double x, double y) {
        Rectangle2D box() {
            return new Rectangle2D.Double(x - 2, y - FONT_SIZE + 1, Fonts.width(text, FONT_SIZE) + 4, FONT_SIZE + 2);
        }
    }

    /** The strips that hold the numbers, for labels to keep off. */
    public static List<Rectangle2D> rulers(Viewport viewport) {
        return List.of(
                new Rectangle2D.Double(0, viewport.height() - 18, viewport.width(), 18),
                new Rectangle2D.Double(0, 0, 24, viewport.height()));
    }

    /** Returns what is to be written along the edges, once the figure is drawn. The axes' names may be empty. */
    public List<Numeral> paintLines(Viewport viewport, Viewpoint paper, String across, String up) {
        double pixel = viewport.pixelAt(paper.eye());
        double step = roundStep(LEAST_SPACING * pixel);
        Point2D origin = viewport.toScreen(paper.eye());
        double width = viewport.width();
        double height = viewport.height();
        List<Numeral> numerals = new ArrayList<>(List.of(
                new Numeral(across, width - 8 - Fonts.width(across, FONT_SIZE), height - 7), new Numeral(up, 7, 13)));
        g.setStroke(new BasicStroke(1));
        for (double value : multiples(step, -origin.getX() * pixel, (width - origin.getX()) * pixel)) {
            double x = origin.getX() + value / pixel;
            line(Math.floor(x) + 0.5, 0, Math.floor(x) + 0.5, height);
            if (x > 30 && x < width - 28 - Fonts.width(across, FONT_SIZE)) {
                numerals.add(new Numeral(
                        Numbers.brief(value), x - Fonts.width(Numbers.brief(value), FONT_SIZE) / 2, height - 7));
            }
        }
        for (double value : multiples(step, (origin.getY() - height) * pixel, origin.getY() * pixel)) {
            double y = origin.getY() - value / pixel;
            line(0, Math.floor(y) + 0.5, width, Math.floor(y) + 0.5);
            if (y > (up.isEmpty() ? 16 : 34) && y < height - 18) {
                numerals.add(new Numeral(Numbers.brief(value), 7, y - 4));
            }
        }
        return numerals;
    }

    /** One that a line of the figure runs through gets a patch of clean paper. */
    public void write(List<Numeral> numerals, Predicate<Rectangle2D> isCrossed) {
        g.setFont(Fonts.regular(FONT_SIZE));
        for (Numeral numeral : numerals) {
            if (!numeral.text().isEmpty() && isCrossed.test(numeral.box())) {
                g.setColor(theme.paper());
                g.fill(numeral.box());
            }
            g.setColor(theme.muted());
            Fonts.draw(g, numeral.text(), numeral.x(), numeral.y());
        }
    }

    private static double[] multiples(double step, double from, double to) {
        return DoubleStream.iterate(Math.ceil(from / step), n -> n * step <= to, n -> n + 1)
                .limit(200)
                .map(n -> n * step)
                .toArray();
    }

    private void line(double x0, double y0, double x1, double y1) {
        g.setColor(theme.grid());
        g.draw(new Line2D.Double(x0, y0, x1, y1));
    }
}
