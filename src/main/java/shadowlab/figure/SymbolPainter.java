package shadowlab.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.stream.IntStream;
import shadowlab.geometry.Degrees;
import shadowlab.scene.parameter.Concept;

/** Paints the small pictures that stand for points, lights and arrowheads. Sizes are in pixels. */
public final class SymbolPainter {
    private SymbolPainter() {}

    static double radius(Mark.Symbol symbol) {
        return switch (symbol) {
            case SUN -> 24;
            case LAMP, PROJECTOR -> 18;
            case POINT, RING, KNOB, GRIP, SPECK -> 7;
        };
    }

    public static Shape disc(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    static BasicStroke pen(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    /** Each concept's points have a shape of their own, for those who cannot tell the colours apart. */
    static Shape point(Concept concept) {
        return switch (concept) {
            case PROBE, PLAIN -> disc(new Point2D.Double(), concept == Concept.PROBE ? 6 : 5);
            case HIT -> regular(4, 8, -90);
            case PLANE -> regular(4, 7.8, 45);
            case LIGHT -> regular(3, 9, -90);
            case NORMAL -> regular(3, 9, 90);
            case TEXTURE -> regular(5, 7.4, -90);
            case DEPTH -> regular(6, 7, 0);
        };
    }

    private static Shape regular(int corners, double radius, double firstDegrees) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(radius * Degrees.cos(firstDegrees), radius * Degrees.sin(firstDegrees));
        IntStream.range(1, corners)
                .mapToDouble(i -> firstDegrees + 360.0 * i / corners)
                .forEach(degrees -> outline.lineTo(radius * Degrees.cos(degrees), radius * Degrees.sin(degrees)));
        outline.closePath();
        return outline;
    }

    /** Around the origin. */
    static void paint(Graphics2D g, Mark.Symbol symbol, Concept concept, Theme theme) {
        Point2D at = new Point2D.Double();
        Color colour = theme.mark(concept);
        switch (symbol) {
            case POINT -> outlined(g, point(concept), colour, theme.paper(), 1.6);
            case RING, KNOB -> {
                g.setColor(theme.paper());
                g.setStroke(pen(4.6));
                g.draw(disc(at, 8.5));
                g.setColor(colour);
                g.setStroke(pen(2.4));
                g.draw(disc(at, 8.5));
            }
            case SPECK -> outlined(g, disc(at, 2.8), colour, theme.paper(), 1);
            case GRIP -> {}
            case SUN -> {
                rays(g, at, colour, 17, 23, 0, 7);
                outlined(g, disc(at, 12), Palette.SUNSHINE, colour, 2);
            }
            case LAMP -> {
                outlined(g, disc(at, 8.5), Palette.SUNSHINE, colour, 2);
                Shape shade = new Arc2D.Double(at.getX() - 16, at.getY() - 17, 32, 28, 0, 180, Arc2D.CHORD);
                outlined(g, shade, theme.mark(Concept.PLAIN), theme.mark(Concept.PLAIN), 1.5);
                rays(g, at, colour, 13, 19, 1, 3);
            }
            case PROJECTOR -> outlined(g, disc(at, 6.5), Palette.SUNSHINE, colour, 2);
        }
    }

    /** With its tip at a point, heading in a direction given in radians. */
    static Shape arrowhead(Point2D tip, double direction, double length) {
        Path2D head = new Path2D.Double();
        head.moveTo(0, 0);
        head.lineTo(-length, 0.42 * length);
        head.lineTo(-length, -0.42 * length);
        head.closePath();
        AffineTransform placing = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
        placing.rotate(direction);
        return head.createTransformedShape(placing);
    }

    static double direction(Point2D from, Point2D to) {
        return Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
    }

    static Point2D step(Point2D from, double direction, double distance) {
        return new Point2D.Double(
                from.getX() + distance * Math.cos(direction), from.getY() + distance * Math.sin(direction));
    }

    public static void outlined(Graphics2D g, Shape shape, Color inside, Color edge, double width) {
        g.setColor(inside);
        g.fill(shape);
        g.setColor(edge);
        g.setStroke(pen(width));
        g.draw(shape);
    }

    /** Some of eight rays, counted clockwise from the one to the right. */
    private static void rays(Graphics2D g, Point2D centre, Color colour, double from, double to, int first, int last) {
        g.setColor(colour);
        g.setStroke(pen(2.2));
        for (int i = first; i <= last; i++) {
            double direction = i * Math.PI / 4;
            g.draw(new Line2D.Double(step(centre, direction, from), step(centre, direction, to)));
        }
    }
}
