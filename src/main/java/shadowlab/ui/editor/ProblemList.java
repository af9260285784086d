package shadowlab.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import shadowlab.debugger.Warning;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;

/** The errors under the editor, or else the warnings. Each is a button that goes to its line. */
final class ProblemList extends VBox {

    private static final int MOST_SHOWN = 2;

    /** A warning has what the debugger needs to show it. */
    record Problem(int line, String cause, Optional<Warning> warning) {}

    private final Consumer<Problem> visitor;
    private List<Object> shown = List.of();

    ProblemList(Consumer<Problem> visitor) {
        this.visitor = visitor;
        Layouts.styled(this, "problems").setMinHeight(USE_PREF_SIZE);
    }

    /** Those from the caret's line on come first, if that has one. */
    void show(List<Problem> all, int caretLine, String status) {
        int first = IntStream.range(0, all.size())
                .filter(i -> i >= MOST_SHOWN && all.get(i).line() == caretLine)
                .findFirst()
                .orElse(0);
        if (!shown.equals(List.of(all, first, status))) {
            shown = List.of(all, first, status);
            getChildren()
                    .setAll(all.stream()
                            .skip(first)
                            .limit(MOST_SHOWN)
                            .map(this::row)
                            .toList());
            String more = all.size() > MOST_SHOWN ? Text.of("editor.more", all.size()) : "";
            getChildren().add(Layouts.styled(Layouts.wrapped(Text.sentences(status, more)), "reading", "status"));
        }
    }

    private Button row(Problem problem) {
        Button row = Layouts.button(
                Text.of(
                        problem.warning().isPresent() ? "editor.warning" : "editor.error",
                        problem.line(),
                        problem.cause()),
                () -> visitor.accept(problem));
        row.getStyleClass().setAll("problem", problem.warning().isPresent() ? "is-warning" : "is-error");
        row.setWrapText(true);
        row.setMinSize(0, USE_PREF_SIZE);
        row.setMaxWidth(Double.MAX_VALUE);
        return row;
    }
}
