package shadowlab.drawing;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import shadowlab.analysis.Plot;
import shadowlab.figure.FigureStyle;
import shadowlab.figure.Fonts;
import shadowlab.figure.GraphPaper;
import shadowlab.figure.Palette;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.Unit;

/**
 * Builds the JFreeChart for a curve, in the program's own look.
 *
 * @param zoom a factor on every length, so that a canvas in an enlarged window stays sharp
 */
record CurveChart(FigureStyle figureStyle, double zoom) {
    static final double TEXT_SIZE = 12;

    /** Fixed, so that the marker can be placed without waiting for the chart to be drawn. */
    private static final RectangleInsets AXIS_ROOM = new RectangleInsets(8, 42, 26, 22);

    JFreeChart of(Plot plot, List<Plot.Curve> curves, Range vertical) {
        XYSeriesCollection runs = new XYSeriesCollection();
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        lines.setDefaultCreateEntities(false);
        for (int i = 0; i < curves.size(); i++) {
            for (List<Plot.Point> run : curves.get(i).runs()) {
                XYSeries series = new XYSeries(runs.getSeriesCount(), false);
                // Far outside the axis, a value only costs time to clip.
                run.forEach(point ->
                        series.add(point.x(), Math.max(vertical.at(-2), Math.min(vertical.at(3), point.y())), false));
                lines.setSeriesPaint(
                        runs.getSeriesCount(),
                        i == 0
                                ? figureStyle.theme().mark(plot.y().tag().concept())
                                : Palette.faded(figureStyle.theme().muted(), 0.55));
                lines.setSeriesStroke(
                        runs.getSeriesCount(),
                        figureStyle.weighted(new BasicStroke(
                                zoomed(i == 0 ? 2.6 : 1.3), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)));
                runs.addSeries(series);
            }
        }
        XYPlot graph = new XYPlot(runs, axis(plot.x().range(), 6), axis(vertical, 4), lines);
        for (int i = 0; i < curves.size() - 1; i++) {
            name(plot.rivals().get(i).label(), curves.get(i + 1), i, vertical, graph);
        }
        style(graph);
        BasicStroke dashes = new BasicStroke(
                zoomed(1.4), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {zoomed(5), zoomed(4)}, 0);
        curves.stream()
                .limit(1)
                .flatMap(curve -> curve.poles().stream())
                .forEach(pole -> graph.addDomainMarker(
                        new ValueMarker(pole, figureStyle.theme().mark(plot.x().concept()), dashes)));
        JFreeChart chart = new JFreeChart(null, font(), graph, false);
        chart.setBackgroundPaint(null);
        chart.setPadding(RectangleInsets.ZERO_INSETS);
        return chart;
    }

    /** Each name stands at another place along its curve, since curves may run close together. */
    private void name(String label, Plot.Curve curve, int rank, Range vertical, XYPlot graph) {
        List<Plot.Point> points = curve.runs().stream().flatMap(List::stream).toList();
        if (!points.isEmpty()) {
            Plot.Point at = points.get((int) Math.round((points.size() - 1) * (rank % 2 == 0 ? 0.6 : 1)));
            boolean below = rank == 0 && at.y() > vertical.at(0.15);

            graph.addAnnotation(
                    new CurveLabel(label, at, below, font(), figureStyle.theme().ink()));
        }
    }

    /** Where the curve is drawn in a chart of this size. */
    static Rectangle2D dataArea(double width, double height) {
        return AXIS_ROOM.createInsetRectangle(new Rectangle2D.Double(0, 0, width, height));
    }

    private void style(XYPlot graph) {
        graph.setInsets(zoomed(AXIS_ROOM));
        graph.setAxisOffset(RectangleInsets.ZERO_INSETS);
        graph.setFixedDomainAxisSpace(new AxisSpace());
        graph.setFixedRangeAxisSpace(new AxisSpace());
        graph.setBackgroundPaint(null);
        graph.setOutlineVisible(false);
        graph.setDomainGridlinesVisible(false);
        graph.setRangeGridlinePaint(figureStyle.theme().grid());
        graph.setRangeGridlineStroke(new BasicStroke(zoomed(1)));
        graph.setRangeZeroBaselineVisible(true);
        graph.setRangeZeroBaselinePaint(Palette.faded(figureStyle.theme().muted(), 0.45));
        graph.setRangeZeroBaselineStroke(new BasicStroke(zoomed(1)));
    }

    private NumberAxis axis(Range range, int mostTicks) {
        double least = range.span() / mostTicks;
        double step = range.unit() == Unit.DEGREES && least > 10
                ? 15 * Math.ceil(least / 15)
                : GraphPaper.roundStep(range.unit() == Unit.COUNT ? Math.max(1, least) : least);
        NumberAxis axis = new NumberAxis();
        axis.setRange(range.min(), range.max());
        axis.setTickUnit(new NumberTickUnit(step) {
            @Override
            public String valueToString(double value) {
                return range.unit().brief(value);
            }
        });
        axis.setTickLabelFont(font());
        axis.setTickLabelPaint(figureStyle.theme().muted());
        axis.setTickLabelInsets(zoomed(new RectangleInsets(7, 4, 2, 10)));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }

    private Font font() {
        return Fonts.regular(zoom * TEXT_SIZE);
    }

    private float zoomed(double length) {
        return (float) (zoom * length);
    }

    private RectangleInsets zoomed(RectangleInsets room) {
        return new RectangleInsets(
                zoom * room.getTop(), zoom * room.getLeft(), zoom * room.getBottom(), zoom * room.getRight());
    }
}
