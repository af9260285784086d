package shadowlab.ui.view;

import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.figure.Viewport;
import shadowlab.registry.Comparison;
import shadowlab.ui.ArrowKeys;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;

/** Lays the rival technique over the right of a view, up to a bar that can be dragged. */
final class ComparisonWiper {
    private final SoftwareView own;
    private final SoftwareView rival = new SoftwareView();
    private final StackPane bar = Layouts.styled(
            new StackPane(
                    Layouts.styled(new Region(), "line"),
                    Layouts.styled(new Label("", new FontIcon(Feather.CODE)), "knob")),
            "wiper");

    ComparisonWiper(Lab lab, SoftwareView own) {
        this.own = own;
        bar.setId("wiper");
        bar.setAccessibleRole(AccessibleRole.SLIDER);
        bar.setAccessibleText(Comparison.WIPER.label());
        ArrowKeys.slide(bar, lab, () -> Optional.of(Comparison.WIPER));
        bar.setCursor(Cursor.H_RESIZE);
        bar.setOnMousePressed(MouseEvent::consume);
        bar.setOnMouseClicked(MouseEvent::consume);
        bar.setOnMouseDragged(event -> {
            double x = own.node()
                    .sceneToLocal(event.getSceneX(), event.getSceneY())
                    .getX();
            lab.slide(Comparison.WIPER, x / own.node().getWidth(), 0);
            event.consume();
        });
    }

    SoftwareView rival() {
        return rival;
    }

    Node bar() {
        return bar;
    }

    void show(Comparison comparison, Viewport viewport) {
        boolean on = comparison.layout() == Comparison.Layout.WIPER;
        double x = Math.rint(comparison.wiper() * viewport.width());
        own.node().setClip(on ? new Rectangle(x, viewport.height()) : null);
        rival.node().setClip(new Rectangle(x, 0, viewport.width() - x, viewport.height()));
        rival.node().setVisible(on);
        bar.setVisible(on);
        bar.setTranslateX(x - viewport.width() / 2);
        if (!on) {
            rival.rest();
        }
    }
}
