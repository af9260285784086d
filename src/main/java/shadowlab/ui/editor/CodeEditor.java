package shadowlab.ui.editor;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;

/** A text area for code, which indents, and switches comments on and off. Lines are counted from 1. */
public final class CodeEditor extends CodeArea {

    private static final String INDENT = "  ";
    private static final int LINES_AFTER = 6;

    CodeEditor() {
        Layouts.styled(this, "editor-text").setId("editor-text");
        setAccessibleText(Text.of("editor.text"));
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().equals("}")
                    && lineStart().isBlank()
                    && lineStart().endsWith(INDENT)) {
                deleteText(getCaretPosition() - INDENT.length(), getCaretPosition());
            }
        });
    }

    int line() {
        return getCurrentParagraph() + 1;
    }

    /** What the caret's line has before the caret. */
    String lineStart() {
        return getText(getCurrentParagraph()).substring(0, getCaretColumn());
    }

    /** Puts the caret at the end of a line, and shows that with the lines around it. */
    void goTo(int line) {
        int index = Math.max(0, Math.min(line, getParagraphs().size()) - 1);
        moveTo(index, getParagraphLength(index));
        // The area must have its size and its new text first.
        Platform.runLater(() -> {
            double rows = getHeight() / (1.5 * LineMargin.FONT_SIZE);
            boolean isInView = IntStream.of(index, index + LINES_AFTER)
                    .allMatch(i -> allParToVisibleParIndex(
                                    Math.min(i, getParagraphs().size() - 1))
                            .isPresent());
            if (!isInView) {
                showParagraphAtTop((int) Math.max(
                        0, Math.min(index - 0.55 * rows, getParagraphs().size() - 1)));
            }
            scrollXToPixel(0);
        });
    }

    private void press(KeyEvent event) {
        boolean isPlain = !event.isShortcutDown() && !event.isAltDown() && !event.isControlDown();
        if (event.getCode() == KeyCode.ENTER && isPlain) {
            String start = lineStart();
            replaceSelection("\n" + start.replaceFirst("\\S.*", "")
                    + (start.replaceFirst("//.*", "").strip().endsWith("{") ? INDENT : ""));
            requestFollowCaret();
        } else if (event.getCode() == KeyCode.TAB
                && isPlain
                && !event.isShiftDown()
                && getSelection().getLength() == 0) {
            replaceSelection(INDENT);
        } else if (event.getCode() == KeyCode.TAB && isPlain) {
            changeLines(lines -> lines.replaceAll(
                    event.isShiftDown() ? "(?m)^( {1,2}|\t)" : "(?m)^", event.isShiftDown() ? "" : INDENT));
        } else if (event.getCode() == KeyCode.SLASH && event.isShortcutDown()) {
            changeLines(lines -> lines.strip().startsWith("//")
                    ? lines.replaceAll("(?m)^(\\h*)// ?", "$1")
                    : lines.replaceAll("(?m)^(\\h*)(?=\\S)", "$1// "));
        } else {
            return;
        }
        event.consume();
    }

    /** The whole of each line that the selection touches. */
    private void changeLines(UnaryOperator<String> change) {
        String text = getText();
        boolean hadSelection = getSelection().getLength() > 0;
        int start = text.lastIndexOf('\n', getSelection().getStart() - 1) + 1;
        int end = (text + "\n")
                .indexOf(
                        '\n', Math.max(getSelection().getStart(), getSelection().getEnd() - 1));
        String changed = change.apply(text.substring(start, end));
        replaceText(start, end, changed);
        selectRange(hadSelection ? start : start + changed.length(), start + changed.length());
    }
}
