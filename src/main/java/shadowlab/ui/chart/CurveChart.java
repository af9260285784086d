package shadowlab.ui.chart;

import java.awt.BasicStroke;
import java.awt.Color;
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
import shadowlab.evaluate.Plot;
import shadowlab.figure.Fonts;
import shadowlab.figure.Palette;
import shadowlab.figure.Ruler;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.Unit;

/** Builds the JFreeChart for a curve, in the program's own look. */
final class CurveChart {
    static final Font FONT = Fonts.regular(12);

    /** Fixed, so that the marker can be placed without waiting for the chart to be drawn. */
    private static final RectangleInsets AXIS_ROOM = new RectangleInsets(8, 42, 26, 22);

    private CurveChart() {}

    static JFreeChart of(Plot plot, Plot.Curve curve, Range vertical) {
        XYSeriesCollection runs = new XYSeriesCollection();
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        for (List<Plot.Point> run : curve.runs()) {
            XYSeries series = new XYSeries(runs.getSeriesCount(), false);
            // Far outside the axis, a value only costs time to clip.
            run.forEach(point ->
                    series.add(point.x(), Math.max(vertical.at(-2), Math.min(vertical.at(3), point.y())), false));
            lines.setSeriesPaint(
                    runs.getSeriesCount(), Palette.mark(plot.y().tag().concept()));
            lines.setSeriesStroke(
                    runs.getSeriesCount(), new BasicStroke(2.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            runs.addSeries(series);
        }
        XYPlot graph = new XYPlot(runs, axis(plot.x().range(), 6), axis(vertical, 4), lines);
        style(graph);
        BasicStroke dashes =
                new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
        curve.poles()
                .forEach(pole -> graph.addDomainMarker(
                        new ValueMarker(pole, Palette.mark(plot.x().concept()), dashes)));
        JFreeChart chart = new JFreeChart(null, FONT, graph, false);
        chart.setBackgroundPaint(null);
        chart.setPadding(RectangleInsets.ZERO_INSETS);
        return chart;
    }

    /** Where the curve is drawn in a chart of this size. */
    static Rectangle2D dataArea(double width, double height) {
        return AXIS_ROOM.createInsetRectangle(new Rectangle2D.Double(0, 0, width, height));
    }

    private static void style(XYPlot graph) {
        graph.setInsets(AXIS_ROOM);
        graph.setAxisOffset(RectangleInsets.ZERO_INSETS);
        graph.setFixedDomainAxisSpace(new AxisSpace());
        graph.setFixedRangeAxisSpace(new AxisSpace());
        graph.setBackgroundPaint(null);
        graph.setOutlineVisible(false);
        graph.setDomainGridlinesVisible(false);
        graph.setRangeGridlinePaint(Palette.GRID);
        graph.setRangeGridlineStroke(new BasicStroke(1));
        graph.setRangeZeroBaselineVisible(true);
        graph.setRangeZeroBaselinePaint(new Color(0xb4bdcc));
        graph.setRangeZeroBaselineStroke(new BasicStroke(1));
    }

    private static NumberAxis axis(Range range, int mostTicks) {
        double least = range.span() / mostTicks;
        double step = range.unit() == Unit.DEGREES && least > 10 ? 15 * Math.ceil(least / 15) : Ruler.roundStep(least);
        NumberAxis axis = new NumberAxis();
        axis.setRange(range.min(), range.max());
        axis.setTickUnit(new NumberTickUnit(step) {
            @Override
            public String valueToString(double value) {
                return range.unit().brief(value);
            }
        });
        axis.setTickLabelFont(FONT);
        axis.setTickLabelPaint(Palette.MUTED);
        axis.setTickLabelInsets(new RectangleInsets(7, 4, 2, 10));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }
}
