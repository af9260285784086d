package shadowlab.ui.window;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.animation.FadeTransition;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;
import javafx.util.Duration;
import shadowlab.text.Keyword;
import shadowlab.ui.Layouts;

/** What a teacher draws over the window. While a tool is in hand, the mouse does not reach the panes. */
final class InkLayer extends Pane {
    private static final Duration FADING = Duration.millis(700);

    enum Tool {
        PEN,
        HIGHLIGHTER,
        POINTER
    }

    /** Each step keeps its own, until the presentation ends. */
    private final Map<String, Group> pages = new HashMap<>();

    private final Group trail = new Group();
    private final Circle spot = Layouts.styled(new Circle(7), "laser-spot");
    private Group page = new Group();
    private Optional<Tool> tool = Optional.empty();
    private Polyline stroke = new Polyline();

    InkLayer() {
        setId("ink");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        getChildren().addAll(page, trail, spot);
        setOnMousePressed(this::begin);
        setOnMouseDragged(this::extend);
        setOnMouseReleased(this::extend);
        setOnMouseMoved(this::point);
        setOnMouseExited(event -> spot.setVisible(false));
        take(Optional.empty());
    }

    boolean holds(Tool asked) {
        return tool.equals(Optional.of(asked));
    }

    boolean holdsAny() {
        return tool.isPresent();
    }

    void take(Optional<Tool> other) {
        tool = other;
        setMouseTransparent(tool.isEmpty());
        setCursor(holds(Tool.POINTER) ? Cursor.NONE : Cursor.CROSSHAIR);
        spot.setVisible(false);
    }

    void turnTo(String step) {
        Group wanted = pages.computeIfAbsent(step, first -> new Group());
        if (!wanted.equals(page)) {
            page = wanted;
            getChildren().set(0, page);
        }
    }

    void wipe() {
        page.getChildren().clear();
    }

    void putAway() {
        take(Optional.empty());
        wipe();
        pages.clear();
    }

    private void begin(MouseEvent event) {
        if (!holds(Tool.POINTER)) {
            // The second point makes a click a dot.
            stroke = new Polyline(event.getX(), event.getY(), event.getX() + 0.1, event.getY());
            page.getChildren().add(Layouts.styled(stroke, "ink", Keyword.of(tool.orElse(Tool.PEN))));
        }
    }

    private void extend(MouseEvent event) {
        if (holds(Tool.POINTER)) {
            point(event);
        } else {
            stroke.getPoints().addAll(event.getX(), event.getY());
        }
    }

    private void point(MouseEvent event) {
        if (!holds(Tool.POINTER)) {
            return;
        }
        if (spot.isVisible()) {
            Polyline piece = Layouts.styled(
                    new Polyline(spot.getCenterX(), spot.getCenterY(), event.getX(), event.getY()), "ink", "laser");
            trail.getChildren().add(piece);
            FadeTransition fade = new FadeTransition(FADING, piece);
            fade.setToValue(0);
            fade.setOnFinished(end -> trail.getChildren().remove(piece));
            fade.play();
        }
        spot.setCenterX(event.getX());
        spot.setCenterY(event.getY());
        spot.setVisible(true);
    }
}
