package shadowlab.ui.window;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** The root of the window. It lays its content out smaller and scales it up, so that type, lines and handles all grow. */
final class ZoomPane extends Region {
    /** The least room that the layout is made for. */
    private static final double LEAST_WIDTH = 788;

    private static final double LEAST_WIDTH_WITH_TEXT = 1024;
    private static final double LEAST_HEIGHT = 590;

    private final Region content;
    private final Scale scale = new Scale();
    private final DoubleProperty shortfall = new SimpleDoubleProperty(1);
    private Request wish = new Request(1, false, true);

    private record Request(double factor, boolean forClass, boolean withText) {}

    ZoomPane(Region content) {
        this.content = content;
        content.getTransforms().add(scale);
        getChildren().add(content);
    }

    /** Before a class it is as large as fits, whatever the factor. */
    void set(double factor, boolean forClass, boolean withText) {
        Request now = new Request(factor, forClass, withText);
        if (!now.equals(wish)) {
            wish = now;
            requestLayout();
        }
    }

    /** The factor that did not fit, which a text that scrolls can still make up. */
    ObservableValue<Number> shortfallProperty() {
        return shortfall;
    }

    @Override
    protected void layoutChildren() {
        double wanted = wish.forClass() ? fitting(LEAST_WIDTH) : wish.factor();
        double factor = Math.min(wanted, fitting(wish.withText() ? LEAST_WIDTH_WITH_TEXT : LEAST_WIDTH));
        shortfall.set(wanted / factor);
        scale.setX(factor);
        scale.setY(factor);
        content.resize(getWidth() / factor, getHeight() / factor);
    }

    private double fitting(double leastWidth) {
        return Math.max(1, Math.min(getWidth() / leastWidth, getHeight() / LEAST_HEIGHT));
    }
}
