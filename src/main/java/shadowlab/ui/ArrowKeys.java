package shadowlab.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import shadowlab.presentation.Snapping;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.ui.state.Lab;

/** Lets the arrow keys work a node that has the focus. One press, however long, is one undo. */
public final class ArrowKeys {
    private static final int LARGE_STEP = 5;

    private ArrowKeys() {}

    /** How many steps to the right and up. Shift makes them larger, and Ctrl asks for a third direction. */
    public record Press(int right, int up, boolean third) {}

    public static void work(Node node, Lab lab, Consumer<Press> action) {
        node.setFocusTraversable(true);
        node.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            KeyCode code = event.getCode();
            int steps = event.isShiftDown() ? LARGE_STEP : 1;
            if (code.isArrowKey()) {
                int sign = code == KeyCode.RIGHT || code == KeyCode.UP ? 1 : -1;
                int across = code == KeyCode.RIGHT || code == KeyCode.LEFT ? sign * steps : 0;
                action.accept(new Press(across, sign * steps - across, event.isShortcutDown()));
                event.consume();
            }
        });
        node.addEventHandler(KeyEvent.KEY_RELEASED, event -> lab.endGesture());
    }

    /** As if the node were the slider of a parameter, while there is one. */
    public static void slide(Node node, Lab lab, Supplier<Optional<NumberParameter>> parameter) {
        work(
                node,
                lab,
                press -> parameter
                        .get()
                        .ifPresent(number -> lab.slide(
                                number,
                                number.get(lab.scene())
                                        + (press.right() + press.up())
                                                * number.range().step(),
                                Snapping.KEY_STEPS)));
    }
}
