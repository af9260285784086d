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

/** Paints the small pictures that stand for points, lights and arrowheads. Sizes are in pixels. */
final class Symbols {
    private Symbols() {}

    static double radius(Mark.Symbol symbol) {
        return switch (symbol) {
            case SUN -> 24;
            case LAMP, PROJECTOR -> 18;
            case POINT, RING, GRIP, SPECK -> 7;
        };
    }

    static Shape disc(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    static BasicStroke pen(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    static void paint(Graphics2D g, Mark.Symbol symbol, Point2D at, Color colour) {
        switch (symbol) {
            case POINT -> outlined(g, disc(at, 6), colour, Palette.PAPER, 1.6);
            case RING -> {
                g.setColor(Palette.PAPER);
                g.setStroke(pen(4.6));
                g.draw(disc(at, 8.5));
                g.setColor(colour);
                g.setStroke(pen(2.4));
                g.draw(disc(at, 8.5));
            }
            case SPECK -> outlined(g, disc(at, 2.8), colour, Palette.PAPER, 1);
            case GRIP -> {}
            case SUN -> {
                rays(g, at, colour, 17, 23, 0, 7);
                outlined(g, disc(at, 12), Palette.SUNSHINE, colour, 2);
            }
            case LAMP -> {
                outlined(g, disc(at, 8.5), Palette.SUNSHINE, colour, 2);
                Shape shade = new Arc2D.Double(at.getX() - 16, at.getY() - 17, 32, 28, 0, 180, Arc2D.CHORD);
                outlined(g, shade, Palette.MUTED, Palette.MUTED, 1.5);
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

    static void outlined(Graphics2D g, Shape shape, Color inside, Color edge, double width) {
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
