package shadowlab.ui.chart;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import shadowlab.analysis.Plot;
import shadowlab.drawing.AltText;
import shadowlab.drawing.ChartDrawing;
import shadowlab.figure.ConceptTag;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.Snapping;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.ui.ArrowKeys;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaneCard;
import shadowlab.ui.Panel;
import shadowlab.ui.state.Lab;

/** A readout against a parameter. The marker shows the present value, and dragging anywhere moves it. */
public final class ChartPanel implements Panel {
    private static final double HEIGHT = 178;

    private final Lab lab;
    private final ChartView view = new ChartView();
    private final Region marker = Layouts.styled(new Region(), "chart-marker");
    private final PaneCard card = new PaneCard(PaneKind.CHART, new StackPane(view, marker));
    private List<Object> traced = List.of();
    private @Nullable ChartDrawing drawing;
    private DisplayOptions display = DisplayOptions.USUAL;

    public ChartPanel(Lab lab) {
        this.lab = lab;
        marker.setManaged(false);
        marker.setMouseTransparent(true);
        marker.resize(28, 28);
        marker.setFocusTraversable(true);
        marker.setAccessibleRole(AccessibleRole.SLIDER);
        ArrowKeys.slide(marker, lab, () -> plot().map(Plot::x));
        view.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        view.setCursor(Cursor.H_RESIZE);
        view.setOnMousePressed(this::drag);
        view.setOnMouseDragged(this::drag);
        view.setOnMouseReleased(event -> lab.endGesture());
        view.setOnMouseMoved(this::hover);
        view.setOnMouseExited(event -> {
            lab.highlight().pointAt(ConceptTag.NONE);
            view.hideCrosshair();
        });
        view.layoutBoundsProperty().addListener((property, was, now) -> placeMarker());
    }

    @Override
    public PaneCard card() {
        return card;
    }

    @Override
    public double heightAt(double width) {
        return (display.has(DisplayOptions.Option.PRESENTING) ? 0.76 : 1)
                * (drawing == null || drawing.plot().rivals().isEmpty() ? HEIGHT : 1.3 * HEIGHT);
    }

    @Override
    public void show(ViewState state) {
        Plot plot = state.presentation().plot();
        if (plot == null || !plot.x().existsIn(state.scene())) {
            return;
        }
        List<Object> inputs = List.of(plot, plot.baseline(state.scene()));
        ChartDrawing now = inputs.equals(traced) ? drawing : ChartDrawing.of(plot, state.scene());
        traced = inputs;
        if (now != null && (!now.equals(drawing) || !state.display().equals(display))) {
            drawing = now;
            display = state.display();
            Layouts.coloured(marker, plot.y().tag().concept());
            marker.setAccessibleText(plot.x().label());
            view.show(zoom -> now.chart(state.display(), zoom), display.theme().muted());
        }
        if (state.settled()) {
            view.setAccessibleText(AltText.of(PaneKind.CHART, state));
        }
        marker.pseudoClassStateChanged(Layouts.LIT, plot.y().tag().isLitBy(state.pointed()));
        placeMarker();
    }

    private Optional<Plot> plot() {
        return Optional.ofNullable(drawing)
                .map(ChartDrawing::plot)
                .filter(plot -> plot.x().existsIn(lab.scene()));
    }

    /** The crosshair stands on the curve, at the value that a click would set. */
    private void hover(MouseEvent event) {
        if (drawing == null || plot().isEmpty()) {
            return;
        }
        Plot plot = drawing.plot();
        Scene scene = lab.scene();
        double x = plot.x().range().nearest(drawing.valueAt(event.getX(), view.getWidth()));
        boolean hidden = display.has(DisplayOptions.Option.RESULTS_HIDDEN);
        String values = drawing.valuesAt(scene, x);
        lab.highlight().pointAt(plot.y().tag());
        view.showCrosshair(x, hidden ? Double.NaN : plot.valueAt(scene, x));
        view.showTooltip(hidden ? values.lines().findFirst().orElseThrow() : values, event);
    }

    /** It is a node of its own, so that the chart is not drawn again all through a drag. */
    private void placeMarker() {
        Scene scene = lab.state().scene();
        if (drawing != null && drawing.plot().x().existsIn(scene)) {
            ChartDrawing.Marker place = drawing.marker(scene, view.getWidth(), view.getHeight());
            marker.setVisible(!display.has(DisplayOptions.Option.RESULTS_HIDDEN));
            marker.pseudoClassStateChanged(PseudoClass.getPseudoClass("beyond"), place.beyond());
            marker.setTranslateX(place.at().getX() - marker.getWidth() / 2);
            marker.setTranslateY(place.at().getY() - marker.getHeight() / 2);
        }
    }

    private void drag(MouseEvent event) {
        view.hideCrosshair();
        if (drawing != null && plot().isPresent()) {
            lab.slide(drawing.plot().x(), drawing.valueAt(event.getX(), view.getWidth()), Snapping.POINTER_STEPS);
        }
    }
}
