package shadowlab.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import shadowlab.analysis.Plot;
import shadowlab.figure.Fonts;
import shadowlab.figure.SymbolPainter;
import shadowlab.figure.Theme;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Rgba;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.scene.parameter.Range;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/** A plot's curves for one scene, and the marker for a value on them. */
public record ChartDrawing(Plot plot, List<Plot.Curve> curves, Range vertical) {
    static final double TITLE_ROOM = 28;
    static final double NAME_ROOM = 20;

    /** A value that is off the chart is shown at its edge. */
    public record Marker(Point2D at, boolean beyond) {}

    public static ChartDrawing of(Plot plot, Scene scene) {
        List<Plot.Curve> curves = plot.traceAll(scene);
        return new ChartDrawing(plot, curves, plot.verticalRange(curves));
    }

    /** The window shows this in a viewer, and an export paints it. The zoom is a factor on every length. */
    public JFreeChart chart(DisplayOptions display, double zoom) {
        return new CurveChart(display.style(), zoom)
                .of(plot, display.has(DisplayOptions.Option.RESULTS_HIDDEN) ? List.of() : curves, vertical);
    }

    /** The parameter's value, and then each curve's there, a line for each. */
    public String valuesAt(Scene scene, double x) {
        Stream<String> own = Stream.of(
                Text.of("chart.value", plot.x().label(), plot.x().range().unit().format(x)),
                valueIn(scene, x, AltText.nameOf(plot.y())));
        Stream<String> rivals = plot.rivals().stream()
                .map(rival -> valueIn(ParameterValue.applyAll(rival.settings(), scene), x, rival.label()));
        return Stream.concat(own, rivals).collect(Collectors.joining("\n"));
    }

    private String valueIn(Scene scene, double x, String name) {
        return Text.of(
                "chart.value", name, ValueFormatter.plain(plot.y().read(plot.x().set(scene, x))));
    }

    void paint(Graphics2D g, double width, double height, ViewState state) {
        chart(state.display(), 1).draw(g, new Rectangle2D.Double(0, 0, width, height));
        paintMarker(g, width, height, state);
    }

    /** With a title and the names of its axes, for a chart that has no pane around it to say what it is. */
    void paintAlone(Graphics2D canvas, double width, double height, ViewState state) {
        Graphics2D g = (Graphics2D) canvas.create();
        double wide = width - NAME_ROOM;
        double high = height - TITLE_ROOM - NAME_ROOM;
        Rectangle2D data = CurveChart.dataArea(wide, high);
        g.translate(NAME_ROOM, TITLE_ROOM);
        paint(g, wide, high, state);
        g.setColor(state.display().theme().ink());
        centred(g, AltText.title(PaneKind.CHART, state), 14, data.getWidth(), data.getCenterX(), -8);
        centred(g, plot.x().label(), CurveChart.TEXT_SIZE, data.getWidth(), data.getCenterX(), high + 11);
        g.rotate(-Math.PI / 2);
        centred(g, AltText.nameOf(plot.y()), CurveChart.TEXT_SIZE, high, -data.getCenterY(), -3);
        g.dispose();
    }

    private static void centred(Graphics2D g, String text, double size, double room, double x, double baseline) {
        double fitting = size * Math.min(1, room / Fonts.width(text, size));
        g.setFont(Fonts.regular(fitting));
        Fonts.draw(g, text, x - Fonts.width(text, fitting) / 2, baseline);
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

    private void paintMarker(Graphics2D g, double width, double height, ViewState state) {
        Marker marker = marker(state.scene(), width, height);
        Theme theme = state.display().theme();
        Color colour = theme.mark(plot.y().tag().concept());
        if (!state.display().has(DisplayOptions.Option.RESULTS_HIDDEN)) {
            Color fill = marker.beyond() ? theme.paper() : colour;
            Color rim = marker.beyond() ? colour : theme.paper();
            SymbolPainter.outlined(g, SymbolPainter.disc(marker.at(), 7), fill, rim, 1.8);
        }
    }
}
