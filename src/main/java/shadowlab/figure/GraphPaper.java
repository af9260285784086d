package shadowlab.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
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

    /** The axes' names may be empty. Returns the places of the numbers, for labels to keep off. */
    public List<Rectangle2D> paint(Viewport viewport, Viewpoint paper, String across, String up) {
        double pixel = viewport.pixelAt(paper.eye());
        double step = roundStep(LEAST_SPACING * pixel);
        Point2D origin = viewport.toScreen(paper.eye());
        double width = viewport.width();
        double height = viewport.height();
        g.setStroke(new BasicStroke(1));
        g.setFont(Fonts.regular(FONT_SIZE));
        double[] columns = multiples(step, -origin.getX() * pixel, (width - origin.getX()) * pixel);
        double[] rows = multiples(step, (origin.getY() - height) * pixel, origin.getY() * pixel);
        // All lines come first, or one could strike through a number.
        Arrays.stream(columns)
                .map(value -> Math.floor(origin.getX() + value / pixel) + 0.5)
                .forEach(x -> line(x, 0, x, height));
        Arrays.stream(rows)
                .map(value -> Math.floor(origin.getY() - value / pixel) + 0.5)
                .forEach(y -> line(0, y, width, y));
        for (double value : columns) {
            double x = origin.getX() + value / pixel;
            if (x > 30 && x < width - 14 - Fonts.width(across, FONT_SIZE) - 14) {
                write(Numbers.brief(value), x - Fonts.width(Numbers.brief(value), FONT_SIZE) / 2, height - 7);
            }
        }
        for (double value : rows) {
            double y = origin.getY() - value / pixel;
            if (y > (up.isEmpty() ? 16 : 34) && y < height - 18) {
                write(Numbers.brief(value), 7, y - 4);
            }
        }
        write(across, width - 8 - Fonts.width(across, FONT_SIZE), height - 7);
        write(up, 7, 13);
        return List.of(new Rectangle2D.Double(0, height - 18, width, 18), new Rectangle2D.Double(0, 0, 24, height));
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

    private void write(String text, double x, double y) {
        g.setColor(theme.muted());
        Fonts.draw(g, text, x, y);
    }
}
