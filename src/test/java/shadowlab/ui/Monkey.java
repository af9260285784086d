package shadowlab.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.lesson.Course;
import shadowlab.lesson.Lesson;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.Presentation;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.text.Keyword;
import shadowlab.text.Text;
import shadowlab.ui.figure.FigurePanel;
import shadowlab.ui.window.MainWindow;

/** Does one random thing after another to a window. It leaves alone whatever opens one of the system's own dialogs. */
final class Monkey {
    private static final List<String> TYPED = List.of(
            "0", "-1", "1e12", "1e-12", "0,5", "90", "7", "", "x", "L0.y / 0.0", "vec3(1e30)", "clip.xy * 9.0", "((");
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.UP,
            KeyCode.DOWN,
            KeyCode.TAB,
            KeyCode.PAGE_DOWN,
            KeyCode.PAGE_UP,
            KeyCode.ESCAPE,
            KeyCode.F1,
            KeyCode.F2,
            KeyCode.F3);

    private final MainWindow window;
    private final Random random;
    private final List<Runnable> deeds = List.of(
            this::drag,
            this::drag,
            this::drag,
            this::click,
            this::click,
            this::click,
            this::slide,
            this::choose,
            this::type,
            this::press,
            this::undo,
            this::resize,
            this::jump,
            this::sandbox);
    private int fragments;

    Monkey(MainWindow window, long seed) {
        this.window = window;
        random = new Random(seed);
    }

    /** On the UI thread. */
    void act() {
        if (random.nextInt(3) == 0 && window.lookup(".overlay").isVisible()) {
            key(KeyCode.ESCAPE);
        }
        oneOf(deeds).run();
    }

    /** From a handle if it finds one, and otherwise from anywhere in the picture. */
    private void drag() {
        any(PaneCard.class).ifPresent(card -> {
            Node canvas = Stream.of(PaneKind.values())
                    .filter(kind -> Keyword.of(kind).equals(card.getId()))
                    .map(window.workspace()::panel)
                    .flatMap(panel -> panel instanceof FigurePanel figure ? Stream.of(figure.canvas()) : Stream.empty())
                    .findFirst()
                    .orElse(card);
            List<Node> handles = List.copyOf(card.lookupAll(".handle-ring"));
            Point2D at = handles.isEmpty() || random.nextInt(3) == 0
                    ? canvas.localToScene(300 * random.nextDouble(), 300 * random.nextDouble())
                    : centreOf(oneOf(handles));
            MouseButton button = random.nextInt(6) == 0 ? MouseButton.SECONDARY : MouseButton.PRIMARY;
            mouse(canvas, MouseEvent.MOUSE_MOVED, at, MouseButton.NONE);
            mouse(canvas, MouseEvent.MOUSE_PRESSED, at, button);
            int moves = random.nextInt(4);
            for (int i = 0; i < moves; i++) {
                at = at.add(120 * random.nextGaussian(), 120 * random.nextGaussian());
                mouse(canvas, MouseEvent.MOUSE_DRAGGED, at, button);
            }
            mouse(canvas, MouseEvent.MOUSE_RELEASED, at, button);
            if (moves == 0) {
                mouse(canvas, MouseEvent.MOUSE_CLICKED, at, button);
            }
        });
    }

    private void click() {
        List<Node> targets = reachable()
                .filter(node -> node instanceof ButtonBase button
                        ? !(button instanceof MenuButton) && !asksForFile(button)
                        : node instanceof TitledPane || node.getStyleClass().contains("choice"))
                .toList();
        Node target = oneOf(targets);
        if (target instanceof ButtonBase button) {
            button.fire();
        } else if (target instanceof TitledPane section) {
            section.setExpanded(!section.isExpanded());
        } else {
            mouse(target, MouseEvent.MOUSE_CLICKED, centreOf(target), MouseButton.PRIMARY);
        }
    }

    private static boolean asksForFile(ButtonBase button) {
        return (button.getGraphic() instanceof FontIcon icon && icon.getIconCode() == Feather.FOLDER)
                || String.valueOf(button.getText()).startsWith(Text.of("save.yes"))
                || String.valueOf(button.getText()).startsWith(Text.of("save.changed.other"));
    }

    private void slide() {
        any(Slider.class)
                .ifPresent(slider -> slider.setValue(slider.getMin()
                        + (slider.getMax() - slider.getMin())
                                * oneOf(List.of(0.0, 1.0, random.nextDouble(), random.nextDouble()))));
    }

    private void choose() {
        any(ChoiceBox.class)
                .map(box -> (ChoiceBox<?>) box)
                .filter(box -> !box.getItems().isEmpty())
                .ifPresent(box -> box.getSelectionModel()
                        .select(random.nextInt(box.getItems().size())));
    }

    private void type() {
        any(TextField.class).ifPresent(field -> {
            field.setText(oneOf(TYPED));
            field.fireEvent(new ActionEvent());
        });
    }

    private void press() {
        key(oneOf(KEYS));
    }

    private void undo() {
        oneOf(List.<Runnable>of(window.lab()::undo, window.lab()::undo, window.lab()::redo))
                .run();
    }

    private void resize() {
        Window stage = window.getScene().getWindow();
        stage.setWidth(960 + random.nextInt(500));
        stage.setHeight(600 + random.nextInt(250));
    }

    /** To each lesson in turn. */
    private void jump() {
        Lesson lesson =
                Course.lesson(Course.names().get(fragments++ % Course.names().size()));
        window.navigator().open(lesson, random.nextInt(lesson.steps().size()));
        window.lab().set(DisplayOptions.Option.SOFTWARE, random.nextBoolean());
    }

    private void sandbox() {
        Scene scene = window.lab()
                .scene()
                .withLearnerCode(Optional.empty())
                .withTechnique(oneOf(List.copyOf(Techniques.IDS.values())));
        window.navigator().sandbox().enter(scene, Presentation.showcase(scene));
    }

    int lessonsVisited() {
        return fragments;
    }

    private void key(KeyCode code) {
        Node target = Objects.requireNonNullElse(window.getScene().getFocusOwner(), window);
        target.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
        target.fireEvent(new KeyEvent(KeyEvent.KEY_RELEASED, "", "", code, false, false, false, false));
    }

    private static void mouse(Node target, EventType<MouseEvent> type, Point2D at, MouseButton button) {
        boolean down = type == MouseEvent.MOUSE_PRESSED || type == MouseEvent.MOUSE_DRAGGED;
        target.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                at.getX(),
                at.getY(),
                button,
                1,
                false,
                false,
                false,
                false,
                down && button == MouseButton.PRIMARY,
                false,
                down && button == MouseButton.SECONDARY,
                false,
                false,
                true,
                new PickResult(target, at.getX(), at.getY())));
    }

    private static Point2D centreOf(Node node) {
        return node.localToScene(
                node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
    }

    private Stream<Node> reachable() {
        Node overlay = window.lookup(".overlay");
        return WindowDriver.shown(overlay.isVisible() ? overlay : window).filter(node -> !node.isDisabled());
    }

    private <N> Optional<N> any(Class<N> type) {
        return Optional.of(reachable().filter(type::isInstance).map(type::cast).toList())
                .filter(all -> !all.isEmpty())
                .map(this::oneOf);
    }

    private <T> T oneOf(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
