package shadowlab.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import shadowlab.evaluate.Display;
import shadowlab.evaluate.Moment;
import shadowlab.evaluate.Plot;
import shadowlab.figure.Symbols;
import shadowlab.figure.Theme;
import shadowlab.raster.Rgba;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Range;

/** A plot's curves for one scene, and the marker for a value on them. */
public record ChartDrawing(Plot plot, List<Plot.Curve> curves, Range vertical) {
    /** A value that is off the chart is shown at its edge. */
    public record Marker(Point2D at, boolean beyond) {}

    public static ChartDrawing of(Plot plot, Scene scene) {
        List<Plot.Curve> curves = plot.traceAll(scene);
        return new ChartDrawing(plot, curves, plot.verticalRange(curves));
    }

    public void paint(Graphics2D g, double width, double height, Display display) {
        new CurveChart(display.look())
                .of(plot, display.has(Display.Option.RESULTS_HIDDEN) ? List.of() : curves, vertical)
                .draw(g, new Rectangle2D.Double(0, 0, width, height));
    }

    public Marker marker(Scene scene, double width, double height) {
        Range across = plot.x().range();
        double x = (plot.x().get(scene) - across.min()) / across.span();
        double y = (plot.y().read(scene).numberOrNaN() - vertical.min()) / vertical.span();
        Rectangle2D data = CurveChart.dataArea(width, height);
        return new Marker(
                new Point2D.Double(
                        data.getX() + data.getWidth() * Rgba.saturate(x),
                        data.getMaxY() - data.getHeight() * (Double.isNaN(y) ? 1 : Rgba.saturate(y))),
                !(y >= 0 && y <= 1 && x >= 0 && x <= 1));
    }

    /** The parameter's value at a place across the chart. */
    public double valueAt(double x, double width) {
        Rectangle2D data = CurveChart.dataArea(width, 0);
        return plot.x().range().at((x - data.getX()) / data.getWidth());
    }

    void paintMarker(Graphics2D g, double width, double height, Moment moment) {
        Marker marker = marker(moment.scene(), width, height);
        Theme theme = moment.display().theme();
        Color colour = theme.mark(plot.y().tag().concept());
        if (!moment.display().has(Display.Option.RESULTS_HIDDEN)) {
            Symbols.outlined(
                    g,
                    Symbols.disc(marker.at(), 7),
                    marker.beyond() ? theme.paper() : colour,
                    marker.beyond() ? colour : theme.paper(),
                    1.8);
        }
    }
}
