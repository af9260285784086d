package shadowlab.ui;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Finds lines on the screen that begin with a Chinese mark which must end one. */
final class LineFaults {
    private static final String NEVER_FIRST = "，。、；：？！）";

    private LineFaults() {}

    static List<String> in(Node root) {
        return WindowDriver.shown(root).flatMap(LineFaults::of).toList();
    }

    private static Stream<String> of(Node node) {
        if (node instanceof TextFlow flow) {
            // A node that is not text counts as one character.
            String words = flow.getChildren().stream()
                    .map(child -> child instanceof Text text ? text.getText() : "\ufffc")
                    .collect(Collectors.joining());
            return stranded(words, at -> flow.rangeShape(at, at + 1));
        }
        return node instanceof Text text && text.getText() != null && !(text.getParent() instanceof TextFlow)
                ? stranded(text.getText(), at -> text.rangeShape(at, at + 1))
                : Stream.empty();
    }

    /** Such a mark begins a line if it lies to the left of the character before it. */
    private static Stream<String> stranded(String words, IntFunction<PathElement[]> shapeAt) {
        return IntStream.range(1, words.length())
                .filter(at -> NEVER_FIRST.indexOf(words.charAt(at)) >= 0)
                .filter(at -> left(shapeAt.apply(at)) < left(shapeAt.apply(at - 1)))
                .mapToObj(at -> words.substring(Math.max(0, at - 8), at + 1));
    }

    private static double left(PathElement[] shape) {
        return shape.length > 0 && shape[0] instanceof MoveTo corner ? corner.getX() : Double.NaN;
    }
}
