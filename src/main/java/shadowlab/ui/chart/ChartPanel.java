package shadowlab.ui.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;
import shadowlab.evaluate.Plot;
import shadowlab.evaluate.Snap;
import shadowlab.figure.Tag;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.Card;
import shadowlab.ui.Lab;
import shadowlab.ui.Layouts;
import shadowlab.ui.Moment;
import shadowlab.ui.Panel;

/** A readout against a parameter. The marker shows the present value, and dragging anywhere moves it. */
public final class ChartPanel implements Panel {
    private static final double HEIGHT = 178;

    private final Lab lab;
    private final ChartCanvas canvas = new ChartCanvas(null);
    private final Region marker = Layouts.styled(new Region(), "chart-marker");
    private final Pane area = new Pane(canvas, marker) {
        @Override
        protected void layoutChildren() {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            placeMarker();
        }
    };
    private final Card card = new Card(PaneKind.CHART, area);
    private @Nullable Plot plot;
    private List<Object> traced = List.of();
    private Plot.Curve curve = new Plot.Curve(List.of(), List.of());
    private Range vertical = new Range(0, 1, 1, Unit.LENGTH);

    public ChartPanel(Lab lab) {
        this.lab = lab;
        // The canvas would zoom and pan by itself.
        canvas.setMouseTransparent(true);
        canvas.setManaged(false);
        // Each redraw goes back to the canvas's own font, while the chart believes that its font is still set.
        canvas.getGraphicsContext2D()
                .setFont(javafx.scene.text.Font.font(CurveChart.FONT.getFamily(), CurveChart.FONT.getSize()));
        marker.setManaged(false);
        marker.resize(28, 28);
        area.setCursor(Cursor.H_RESIZE);
        area.setOnMousePressed(this::drag);
        area.setOnMouseDragged(this::drag);
        area.setOnMouseReleased(event -> lab.endGesture());
        area.setOnMouseMoved(
                event -> lab.pointAt(plot == null ? Tag.NONE : plot.y().tag()));
        area.setOnMouseExited(event -> lab.pointAt(Tag.NONE));
    }

    @Override
    public Card card() {
        return card;
    }

    @Override
    public double heightAt(double width) {
        return HEIGHT;
    }

    @Override
    public void show(Moment moment) {
        plot = moment.presentation().plot();
        if (plot == null || !plot.x().existsIn(moment.scene())) {
            return;
        }
        List<Object> inputs = List.of(plot, plot.baseline(moment.scene()));
        if (!inputs.equals(traced)) {
            retrace(plot, moment.scene(), traced.isEmpty() || !traced.get(0).equals(plot));
            traced = inputs;
        }
        marker.pseudoClassStateChanged(Layouts.LIT, plot.y().tag().isLitBy(moment.pointed()));
        placeMarker();
    }

    private void retrace(Plot shown, Scene scene, boolean isNew) {
        Plot.Curve now = shown.trace(scene);
        if (isNew || !now.equals(curve)) {
            curve = now;
            vertical = shown.verticalRange(curve);
            canvas.setChart(CurveChart.of(shown, curve, vertical));
        }
        if (isNew) {
            card.setTitle(Text.of(
                    "chart.title",
                    Text.orElse("readout." + shown.y().name(), shown.y().name()),
                    shown.x().label()));
            Layouts.coloured(marker, shown.y().tag().concept());
        }
    }

    private void placeMarker() {
        Scene scene = lab.moment().scene();
        if (plot == null || !plot.x().existsIn(scene)) {
            return;
        }
        Range across = plot.x().range();
        double x = (plot.x().get(scene) - across.min()) / across.span();
        double y = (plot.y().read(scene).numberOrNaN() - vertical.min()) / vertical.span();
        marker.pseudoClassStateChanged(PseudoClass.getPseudoClass("beyond"), !(y >= 0 && y <= 1 && x >= 0 && x <= 1));
        Rectangle2D data = CurveChart.dataArea(area.getWidth(), area.getHeight());
        marker.setTranslateX(data.getX() + data.getWidth() * clamped(x) - marker.getWidth() / 2);
        marker.setTranslateY(
                data.getMaxY() - data.getHeight() * (Double.isNaN(y) ? 1 : clamped(y)) - marker.getHeight() / 2);
    }

    private static double clamped(double fraction) {
        return Math.max(0, Math.min(1, fraction));
    }

    private void drag(MouseEvent event) {
        if (plot != null && plot.x().existsIn(lab.scene())) {
            Rectangle2D data = CurveChart.dataArea(area.getWidth(), area.getHeight());
            lab.slide(
                    plot.x(), plot.x().range().at((event.getX() - data.getX()) / data.getWidth()), Snap.POINTER_STEPS);
        }
    }
}
