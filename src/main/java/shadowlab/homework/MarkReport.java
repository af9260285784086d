package shadowlab.homework;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.export.Handout;
import shadowlab.export.Markup;
import shadowlab.lesson.Assignment;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** A page for the lecturer: the tasks that went worst, their commonest wrong answers, and the hand-ins to look at. */
final class MarkReport {
    private static final int MOST_LISTED = 4;

    private MarkReport() {}

    static String of(Marks marks) {
        Assignment assignment = marks.assignment();
        // A student who has handed in twice counts once.
        Set<String> counted = new HashSet<>();
        List<Marks.Row> marked = marks.rows().stream()
                .filter(row -> row.isMarked() && counted.add(row.student()))
                .toList();
        String title = Text.of("marks.title", assignment.lesson().title());
        double mean = marked.stream().mapToDouble(marks::totalOf).average().orElse(0);
        return Handout.opening(title) + element("h1", title)
                + element(
                        "p",
                        Text.of(
                                "marks.summary",
                                marked.size(),
                                Numbers.brief(mean),
                                Numbers.exact(assignment.points())))
                + element("h2", Text.of("marks.tasks"))
                + table(
                        Stream.of("task", "right", "unanswered", "wrong"),
                        IntStream.range(0, assignment.items().size())
                                .boxed()
                                .sorted(Comparator.comparingLong(
                                        task -> count(marksOf(task, marked), Mark.Right.class)))
                                .map(task -> task(assignment.items().get(task), marksOf(task, marked))))
                + remarks(marks) + "</body>\n</html>\n";
    }

    private static List<Mark> marksOf(int task, List<Marks.Row> rows) {
        return rows.stream().map(row -> row.marks().get(task)).toList();
    }

    private static long count(List<Mark> marks, Class<? extends Mark> kind) {
        return marks.stream().filter(kind::isInstance).count();
    }

    private static List<String> task(Assignment.Item item, List<Mark> marks) {
        long right = count(marks, Mark.Right.class);
        String commonest = marks.stream()
                .flatMap(mark -> mark instanceof Mark.Wrong wrong
                        ? Stream.of(wrong.answer())
                        : Stream.of(Text.of("marks.unusable")).filter(it -> mark instanceof Mark.Unusable))
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_LISTED)
                .map(answer -> Text.of(
                        answer.getValue() == 1 ? "marks.byOne" : "marks.bySeveral", answer.getKey(), answer.getValue()))
                .collect(Collectors.joining("\n"));
        return List.of(
                item.name() + "\n" + item.number() + ". " + item.step().title(),
                Text.of("phrase.aside", right, Math.round(100.0 * right / Math.max(1, marks.size())) + "%"),
                String.valueOf(count(marks, Mark.Unanswered.class)),
                commonest);
    }

    private static String remarks(Marks marks) {
        List<Marks.Row> rows =
                marks.rows().stream().filter(row -> !row.remarks().isEmpty()).toList();
        return rows.isEmpty()
                ? ""
                : element("h2", Text.of("marks.remarks"))
                        + table(
                                Stream.of("student", "remark"),
                                rows.stream()
                                        .map(row -> List.of(
                                                row.student() + "\n" + row.name(), String.join("\n", row.remarks()))));
    }

    private static String table(Stream<String> headings, Stream<List<String>> rows) {
        return Stream.concat(
                        Stream.of(row("th", headings.map(key -> Text.of("marks.column." + key)))),
                        rows.map(cells -> row("td", cells.stream())))
                .collect(Collectors.joining("", "<table>\n", "</table>\n"));
    }

    private static String row(String cell, Stream<String> texts) {
        return texts.map(text -> element(cell, text)).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private static String element(String name, String text) {
        return "<" + name + ">" + Markup.escape(text).replace("\n", "<br>") + "</" + name + ">";
    }
}
