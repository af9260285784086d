package shadowlab.lesson.shader;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import shadowlab.collections.Lists;
import shadowlab.text.Text;

/** How a shader's text differs from the answer, leaving aside comments and white space. Lines are counted from 1. */
public final class ShaderDifference {
    private final List<Line> given;
    private final List<Line> answer;
    private final List<Line> givenCode;
    private final List<Line> answerCode;
    private final List<AbstractDelta<Line>> changes;

    /** The answer as a learner is shown it, and the lines that are worth their attention. */
    public record Solution(String text, SortedSet<Integer> marked) {
        /** The first line of each run of marked ones. */
        public List<Integer> places() {
            return marked.stream().filter(line -> !marked.contains(line - 1)).toList();
        }
    }

    private record Line(int number, String text, String code) {}

    ShaderDifference(String text, String rightText) {
        given = linesOf(text);
        answer = linesOf(rightText);
        givenCode = given.stream().filter(line -> !line.code().isEmpty()).toList();
        answerCode = answer.stream().filter(line -> !line.code().isEmpty()).toList();
        changes = DiffUtils.diff(
                        givenCode, answerCode, (one, other) -> one.code().equals(other.code()))
                .getDeltas();
    }

    /** The wrong lines, and the comments that say where to write. Where a line is missing, it is the one after. */
    SortedSet<Integer> linesToChange() {
        Set<String> kept = answer.stream().map(line -> line.text().strip()).collect(Collectors.toSet());
        SortedSet<Integer> lines = given.stream()
                .filter(line -> line.code().isEmpty()
                        && !line.text().isBlank()
                        && !kept.contains(line.text().strip()))
                .map(Line::number)
                .collect(Collectors.toCollection(TreeSet::new));
        for (AbstractDelta<Line> change : changes) {
            change.getSource().getLines().forEach(line -> lines.add(line.number()));
            int at = change.getSource().getPosition();
            int before = at == 0 ? 0 : givenCode.get(at - 1).number();
            int after = at == givenCode.size()
                    ? given.size() + 1
                    : givenCode.get(at).number();
            if (lines.subSet(before - 1, after + 1).isEmpty() && !given.isEmpty()) {
                lines.add(Math.min(before + 1, given.size()));
            }
        }
        return lines;
    }

    /** With the wrong lines kept as comments, if they are wanted: a line that is only taken out would leave no trace. */
    Solution solution(boolean keepsWrongLines) {
        List<String> text = new ArrayList<>();
        SortedSet<Integer> marked = new TreeSet<>();
        int copied = 0;
        for (AbstractDelta<Line> change : changes) {
            List<Line> added = change.getTarget().getLines();
            int at = change.getTarget().getPosition();
            int before = at == 0 ? 0 : answerCode.get(at - 1).number();
            int end = added.isEmpty() ? before : added.get(0).number() - 1;
            answer.subList(copied, end).forEach(line -> text.add(line.text()));
            copied = added.isEmpty() ? end : added.get(added.size() - 1).number();
            List<Line> wrong = keepsWrongLines ? change.getSource().getLines() : List.of();
            for (String line : Lists.concat(
                    wrong.stream().map(ShaderDifference::asComment).toList(),
                    answer.subList(end, copied).stream().map(Line::text).toList())) {
                text.add(line);
                marked.add(text.size());
            }
        }
        answer.subList(copied, answer.size()).forEach(line -> text.add(line.text()));
        return new Solution(String.join("\n", text) + "\n", givenCode.isEmpty() ? new TreeSet<>() : marked);
    }

    private static String asComment(Line line) {
        return line.text().replaceFirst("\\S.*", "") + "// "
                + Text.of("shader.was", line.text().strip());
    }

    private static List<Line> linesOf(String text) {
        List<String> lines = text.lines().toList();
        return Lists.generate(
                lines.size(), i -> new Line(i + 1, lines.get(i), lines.get(i).replaceAll("//.*|\\s", "")));
    }
}
