package shadowlab.ui.editor;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;

/** Finds text in the editor, whatever its capitals. Enter goes to the next place, and Shift+Enter to the one before. */
final class FindBar extends HBox {

    private final CodeEditor area;
    private final TextField field = new TextField();
    private final Label count = Layouts.label("", "reading");

    FindBar(CodeEditor area) {
        this.area = area;
        field.setId("editor-find");
        field.setPromptText(Text.of("editor.find"));
        field.setAccessibleText(Text.of("editor.find"));
        field.textProperty().addListener((property, was, now) -> find(0));
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                find(event.isShiftDown() ? -1 : 1);
            } else if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        setHgrow(field, Priority.ALWAYS);
        Layouts.styled(this, "tools", "find-bar")
                .getChildren()
                .addAll(
                        field,
                        count,
                        Layouts.iconButton(Feather.CHEVRON_UP, Text.of("editor.find.previous"), () -> find(-1)),
                        Layouts.iconButton(Feather.CHEVRON_DOWN, Text.of("editor.find.next"), () -> find(1)),
                        Layouts.iconButton(Feather.X, Text.of("open.close"), this::close));
        Layouts.setShown(this, false);
    }

    void open() {
        Layouts.setShown(this, true);
        if (area.getSelectedText().matches(".+")) {
            field.setText(area.getSelectedText());
        }
        field.requestFocus();
        field.selectAll();
    }

    private void close() {
        Layouts.setShown(this, false);
        area.requestFocus();
    }

    /** The way is 1 for the next place, −1 for the one before, and 0 for the first from the selection on. */
    private void find(int way) {
        List<Integer> places = field.getText().isEmpty()
                ? List.of()
                : Pattern.compile(field.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                        .matcher(area.getText())
                        .results()
                        .map(MatchResult::start)
                        .toList();
        int before = (int) places.stream()
                .filter(at -> at < area.getSelection().getStart() + Math.max(0, way))
                .count();
        int index = Math.floorMod(before + Math.min(0, way), Math.max(1, places.size()));
        count.setText(Text.of("editor.found", places.isEmpty() ? 0 : index + 1, places.size()));
        if (!places.isEmpty()) {
            area.selectRange(places.get(index), places.get(index) + field.getLength());
            area.requestFollowCaret();
        }
    }
}
