package shadowlab.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import shadowlab.geometry.Viewpoint;

/** The three axes, drawn small in a corner of a 3D view, so that coordinates can be read into it. */
public final class AxisGizmo {
    private static final double ARM = 19;
    private static final double INSET = 38;

    private AxisGizmo() {}

    /** Returns the room that it takes, for labels to keep off. */
    public static Rectangle2D paint(Graphics2D g, Viewport viewport, Theme theme) {
        Viewpoint view = viewport.frustum().viewpoint();
        double x = INSET;
        double y = viewport.height() - INSET;
        // A pale disc keeps it readable on a dark floor.
        g.setColor(Palette.faded(theme.skyBottom(), 0.92));
        g.fill(SymbolPainter.disc(new Point2D.Double(x, y), INSET - 4));
        g.setColor(theme.muted());
        g.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.setFont(Fonts.regular(12));
        for (int axis = 0; axis < 3; axis++) {
            double dx = view.right().get(axis);
            double dy = -view.up().get(axis);
            double length = Math.hypot(dx, dy);
            if (length > 0.15) {
                double far = ARM + 8 / length;
                g.draw(new Line2D.Double(x, y, x + ARM * dx, y + ARM * dy));
                g.drawString(
                        "xyz".substring(axis, axis + 1), (float) (x + far * dx - 3.5), (float) (y + far * dy + 3.5));
            }
        }
        return new Rectangle2D.Double(x - 30, y - 30, 60, 60);
    }
}
