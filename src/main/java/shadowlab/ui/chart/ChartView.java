package shadowlab.ui.chart;

import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.FontSmoothingType;
import javafx.scene.transform.Scale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.overlay.CrosshairOverlayFX;
import org.jfree.chart.plot.Crosshair;
import org.jspecify.annotations.Nullable;

/** JFreeChart-FX's viewer with a crosshair and a tooltip, and without its own zooming, panning and menu. */
final class ChartView extends Region {
    /** Above the pointer and to its right, where it hides neither the pointer nor the curve. */
    private static final Point2D TIP_OFFSET = new Point2D(8, -24);

    private static final double TIP_LINE = 19;

    private final ChartViewer viewer = new ChartViewer();
    private final Scale shrinking = new Scale();
    private final Crosshair across = new Crosshair(0);
    private final Crosshair up = new Crosshair(0);
    private @Nullable DoubleFunction<JFreeChart> chartAtZoom;

    ChartView() {
        ChartCanvas canvas = viewer.getCanvas();
        Stream.of("zoom", "pan").forEach(id -> canvas.removeMouseHandler(canvas.getMouseHandler(id)));
        Stream.of("scroll", "anchor", "tooltip")
                .forEach(id -> canvas.removeAuxiliaryMouseHandler(canvas.getMouseHandler(id)));
        canvas.getGraphicsContext2D().setFontSmoothingType(FontSmoothingType.GRAY);
        CrosshairOverlayFX overlay = new CrosshairOverlayFX();
        overlay.addDomainCrosshair(across);
        overlay.addRangeCrosshair(up);
        canvas.addOverlay(overlay);
        hideCrosshair();
        viewer.setOnContextMenuRequested(null);
        viewer.setFocusTraversable(false);
        viewer.setManaged(false);
        viewer.getTransforms().add(shrinking);
        getChildren().add(viewer);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        localToSceneTransformProperty().addListener((property, was, now) -> {
            if (now.getMxx() != was.getMxx()) {
                rebuild();
            }
        });
    }

    void show(DoubleFunction<JFreeChart> chart, java.awt.Color crosshairColour) {
        chartAtZoom = chart;
        hideCrosshair();
        Stream.of(across, up).forEach(line -> line.setPaint(crosshairColour));
        rebuild();
    }

    /** In the chart's own units. Where y is NaN, there is only the upright line. */
    void showCrosshair(double x, double y) {
        across.setValue(x);
        across.setVisible(true);
        up.setValue(Double.isNaN(y) ? 0 : y);
        up.setVisible(!Double.isNaN(y));
    }

    void showTooltip(String text, MouseEvent pointer) {
        double top = pointer.getScreenY()
                + TIP_OFFSET.getY()
                - TIP_LINE * text.lines().count();
        viewer.getCanvas().setTooltip(text, pointer.getScreenX() + TIP_OFFSET.getX(), top);
    }

    void hideCrosshair() {
        Stream.of(across, up).filter(Crosshair::isVisible).forEach(line -> line.setVisible(false));
    }

    /** A canvas that is scaled up is blurred, so in a zoomed window it is made larger and scaled back down. */
    @Override
    protected void layoutChildren() {
        double zoom = getLocalToSceneTransform().getMxx();
        shrinking.setX(1 / zoom);
        shrinking.setY(1 / zoom);
        viewer.resize(zoom * getWidth(), zoom * getHeight());
    }

    private void rebuild() {
        if (chartAtZoom != null) {
            JFreeChart chart = chartAtZoom.apply(getLocalToSceneTransform().getMxx());
            // Each redraw goes back to the canvas's own font, while the chart believes that its font is still set.
            java.awt.Font font = chart.getXYPlot().getDomainAxis().getTickLabelFont();
            viewer.getCanvas().getGraphicsContext2D().setFont(Font.font(font.getFamily(), font.getSize()));
            viewer.setChart(chart);
            requestLayout();
        }
    }
}
