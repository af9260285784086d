package shadowlab.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import shadowlab.analysis.Plot;
import shadowlab.figure.Fonts;

/** A curve's name. JFreeChart's own text annotation has one font, and so shows boxes for the scripts that it lacks. */
final class CurveLabel extends AbstractXYAnnotation {
    private final String text;
    private final Plot.Point at;
    private final boolean below;
    private final Font font;
    private final Color colour;

    /** It stands below the point and to its right, or else above it and to its left. */
    CurveLabel(String text, Plot.Point at, boolean below, Font font, Color colour) {
        this.text = text;
        this.at = at;
        this.below = below;
        this.font = font;
        this.colour = colour;
    }

    @Override
    public void draw(
            Graphics2D g,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis up,
            int rendererIndex,
            PlotRenderingInfo info) {
        double x = across.valueToJava2D(at.x(), area, plot.getDomainAxisEdge());
        double y = up.valueToJava2D(at.y(), area, plot.getRangeAxisEdge());
        g.setFont(font);
        g.setPaint(colour);
        // Clear of the marker, which runs along the main curve.
        Fonts.draw(g, text, below ? x : x - Fonts.width(text, font), y + (below ? 1.45 : -0.7) * font.getSize2D());
    }
}
