package shadowlab.ui;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import shadowlab.text.Text;

/** A dialog over the window's contents, one at a time. Unlike a window of its own, it shares their theme and size. */
public final class ModalDialog extends StackPane {

    private final ObservableValue<Node> owner = sceneProperty().flatMap(javafx.scene.Scene::focusOwnerProperty);
    private @Nullable Node focusedBefore;

    public ModalDialog() {
        // Tab must not lead to what is covered.
        owner.addListener((property, was, now) -> Platform.runLater(() -> {
            if (isVisible()
                    && Stream.iterate(owner.getValue(), Objects::nonNull, Node::getParent)
                            .noneMatch(this::equals)) {
                lookup(".button").requestFocus();
            }
        }));
        Layouts.styled(this, "overlay").setVisible(false);
        setMinSize(0, 0);
        setOnMouseClicked(event -> {
            if (equals(event.getTarget())) {
                close();
            }
        });
    }

    /** The focused node is a part of the content. The tools stand beside the title. */
    public void show(String title, Node content, Node focused, Node... tools) {
        focusedBefore = isVisible() ? focusedBefore : getScene().getFocusOwner();
        Button close = Layouts.iconButton(Feather.X, Text.of("open.close"), this::close);
        Label heading = Layouts.label(title, "step-title");
        heading.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(heading, Priority.ALWAYS);
        VBox.setVgrow(content, Priority.ALWAYS);
        HBox top = new HBox(8, heading, close);
        top.getChildren().addAll(1, List.of(tools));
        VBox dialog = Layouts.styled(new VBox(top, content), "modal-dialog");
        dialog.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        dialog.setMinSize(0, 0);
        dialog.setAccessibleRole(AccessibleRole.DIALOG);
        dialog.setAccessibleText(title);
        getChildren().setAll(dialog);
        setVisible(true);

        applyCss();
        focused.requestFocus();
    }

    /** For content that may be too long for the window. */
    public void showPage(String title, Node content, Node... tools) {
        ScrollPane scroller = scrolling(title, content);
        show(title, scroller, scroller, tools);
    }

    /** Page Up and Page Down move it by a page, where JavaFX's own step is a few lines. */
    public static ScrollPane scrolling(String name, Node content) {
        ScrollPane scroller = new ScrollPane(content);
        scroller.setFitToWidth(true);
        scroller.setFocusTraversable(true);
        scroller.setAccessibleText(name);
        scroller.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP) {
                double seen = scroller.getViewportBounds().getHeight();
                double page = 0.9 * seen / Math.max(1, content.getLayoutBounds().getHeight() - seen);
                scroller.setVvalue(Math.max(
                        0, Math.min(1, scroller.getVvalue() + (event.getCode() == KeyCode.PAGE_DOWN ? page : -page))));
                event.consume();
            }
        });
        return scroller;
    }

    public void close() {
        getChildren().clear();
        setVisible(false);

        if (focusedBefore != null) {
            focusedBefore.requestFocus();
        }
    }
}
