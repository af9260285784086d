package shadowlab.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import shadowlab.debugger.Vocabulary;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;

/** Offers words under the caret. Tab takes one. Enter does so only after an arrow key, so that it can still end a line. */
final class Completion extends VBox {

    private static final int MOST_SHOWN = 7;
    private static final int LEAST_TYPED = 3;

    private final CodeEditor area;
    private List<String> words = List.of();
    private int chosen;
    private boolean isChosenByKey;

    /** Its parent must be one of the area's too. */
    Completion(CodeEditor area) {
        this.area = area;
        Layouts.styled(this, "completion").setManaged(false);
        setVisible(false);
        area.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().matches("\\w") && !event.isShortcutDown()) {
                Platform.runLater(() -> offer(LEAST_TYPED));
            }
        });
        area.caretPositionProperty().addListener((property, was, now) -> setVisible(false));
        area.addEventFilter(ScrollEvent.SCROLL, event -> setVisible(false));
        area.focusedProperty().addListener((property, was, now) -> setVisible(false));
    }

    /** It must see a key before the area does. */
    void press(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.SPACE && event.isControlDown() && area.isFocused()) {
            offer(0);
        } else if (isVisible() && (key == KeyCode.DOWN || key == KeyCode.UP) && words.size() > 1) {
            chosen = Math.floorMod(chosen + (key == KeyCode.DOWN ? 1 : -1), words.size());
            isChosenByKey = true;
            fill();
        } else if (isVisible() && (key == KeyCode.TAB || (key == KeyCode.ENTER && isChosenByKey))) {
            take(words.get(chosen));
        } else if (isVisible() && key == KeyCode.ESCAPE) {
            setVisible(false);
        } else {
            return;
        }
        event.consume();
    }

    private String typed() {
        return area.lineStart().replaceFirst("^.*\\W", "");
    }

    private void offer(int leastTyped) {
        boolean isWhole = leastTyped > 0 && Vocabulary.knows(typed(), area.getText());
        words = typed().length() < leastTyped || isWhole
                ? List.of()
                : Vocabulary.completions(area.lineStart(), area.getText());
        chosen = 0;
        isChosenByKey = leastTyped == 0;
        Optional<Bounds> caret = area.getCaretBounds().map(getParent()::screenToLocal);
        setVisible(!words.isEmpty() && caret.isPresent());
        caret.ifPresent(at -> {
            fill();
            Bounds room = getParent().getLayoutBounds();
            relocate(
                    Math.max(0, Math.min(at.getMinX(), room.getWidth() - getWidth())),
                    at.getMaxY() + getHeight() > room.getHeight() ? at.getMinY() - getHeight() - 2 : at.getMaxY() + 2);
        });
    }

    private void fill() {
        int first = Math.max(0, chosen - MOST_SHOWN + 1);
        getChildren()
                .setAll(IntStream.range(first, Math.min(words.size(), first + MOST_SHOWN))
                        .mapToObj(this::row)
                        .toList());
        getChildren().add(Layouts.label(Text.of("editor.completion"), "reading"));
        applyCss();
        autosize();
        layout();
    }

    private Label row(int index) {
        String word = words.get(index);
        Label row = Layouts.label(word, "word");
        row.setMaxWidth(Double.MAX_VALUE);
        row.pseudoClassStateChanged(Layouts.LIT, index == chosen);
        row.setOnMousePressed(event -> take(word));
        return row;
    }

    private void take(String word) {
        area.replaceText(area.getCaretPosition() - typed().length(), area.getCaretPosition(), word);
        setVisible(false);
    }
}
