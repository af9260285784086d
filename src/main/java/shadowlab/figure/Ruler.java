package shadowlab.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import shadowlab.geometry.Viewpoint;
import shadowlab.text.Numbers;

/** The graph paper behind a flat figure, numbered along two edges. */
public final class Ruler {
    private static final double LEAST_SPACING = 38;
    private static final double FONT_SIZE = 11.5;

    private Ruler() {}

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
    public static List<Rectangle2D> paint(Graphics2D g, Viewport viewport, Viewpoint sheet, String across, String up) {
        double pixel = viewport.pixelAt(sheet.eye());
        double step = roundStep(LEAST_SPACING * pixel);
        Point2D origin = viewport.toScreen(sheet.eye());
        double width = viewport.width();
        double height = viewport.height();
        g.setStroke(new BasicStroke(1));
        g.setFont(Fonts.regular(FONT_SIZE));
        for (double value : multiples(step, -origin.getX() * pixel, (width - origin.getX()) * pixel)) {
            double x = origin.getX() + value / pixel;
            line(g, Math.floor(x) + 0.5, 0, Math.floor(x) + 0.5, height);
            if (x > 30 && x < width - 14 - Fonts.width(across, FONT_SIZE) - 14) {
                write(g, Numbers.brief(value), x - Fonts.width(Numbers.brief(value), FONT_SIZE) / 2, height - 7);
            }
        }
        for (double value : multiples(step, (origin.getY() - height) * pixel, origin.getY() * pixel)) {
            double y = origin.getY() - value / pixel;
            line(g, 0, Math.floor(y) + 0.5, width, Math.floor(y) + 0.5);
            if (y > (up.isEmpty() ? 16 : 34) && y < height - 18) {
                write(g, Numbers.brief(value), 7, y - 4);
            }
        }
        write(g, across, width - 8 - Fonts.width(across, FONT_SIZE), height - 7);
        write(g, up, 7, 13);
        return List.of(new Rectangle2D.Double(0, height - 18, width, 18), new Rectangle2D.Double(0, 0, 24, height));
    }

    private static double[] multiples(double step, double from, double to) {
        return DoubleStream.iterate(Math.ceil(from / step), n -> n * step <= to, n -> n + 1)
                .limit(200)
                .map(n -> n * step)
                .toArray();
    }

    private static void line(Graphics2D g, double x0, double y0, double x1, double y1) {
        g.setColor(Palette.GRID);
        g.draw(new Line2D.Double(x0, y0, x1, y1));
    }

    private static void write(Graphics2D g, String text, double x, double y) {
        g.setColor(Palette.MUTED);
        g.drawString(text, (float) x, (float) y);
    }
}
