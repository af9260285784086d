package shadowlab.homework;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.io.LoadProgress;
import shadowlab.lesson.Assignment;
import shadowlab.lesson.StudentId;
import shadowlab.text.Text;

/** A class's marks, all worked out afresh from its answers. The rows are in the order of the students' IDs. */
public record Marks(Assignment assignment, List<Row> rows) {

    /**
     * One hand-in.
     *
     * @param marks one for each task; none if the file could not be marked
     * @param remarks what the lecturer should know of it
     */
    public record Row(String student, String name, List<Mark> marks, List<String> remarks) {
        public boolean isMarked() {
            return !marks.isEmpty();
        }
    }

    /** Each file may be a hand-in, a folder or a zip. It tells {@link LoadProgress} how far it is. */
    public static Marks of(Assignment assignment, List<File> files) {
        List<HandInFiles.Submission> all = HandInFiles.in(files);
        List<Marker> markers = assignment.items().stream().map(Marker::new).toList();
        Map<StudentId, List<HandInFiles.Submission>> byStudent = all.stream()
                .filter(it -> refusalOf(it, assignment).isEmpty())
                .collect(Collectors.groupingBy(it -> new StudentId(it.handIn().student())));
        List<Row> rows = new ArrayList<>();
        for (HandInFiles.Submission one : all) {
            LoadProgress.reached((double) rows.size() / all.size());
            rows.add(row(
                    one,
                    byStudent.getOrDefault(new StudentId(one.handIn().student()), List.of()),
                    assignment,
                    markers));
        }
        LoadProgress.reached(1);
        rows.sort(Comparator.comparing((Row row) -> row.student().isEmpty()).thenComparing(Row::student));
        return new Marks(assignment, List.copyOf(rows));
    }

    public double pointsOf(Row row, int task) {
        return row.marks().get(task) instanceof Mark.Right
                ? assignment.items().get(task).scored().points()
                : 0;
    }

    public double totalOf(Row row) {
        return IntStream.range(0, row.marks().size())
                .mapToDouble(task -> pointsOf(row, task))
                .sum();
    }

    /** Which of two different hand-ins counts is for the lecturer to say, so both are marked. */
    private static Row row(
            HandInFiles.Submission one,
            List<HandInFiles.Submission> sameStudent,
            Assignment assignment,
            List<Marker> markers) {
        HandIn handIn = one.handIn();
        String student = new StudentId(handIn.student()).text();
        Optional<String> refusal = refusalOf(one, assignment)
                .or(() -> sameStudent.stream()
                        .takeWhile(other -> !other.equals(one))
                        .filter(other -> other.handIn().answers().equals(handIn.answers()))
                        .findFirst()
                        .map(first -> one.file() + ": " + Text.of("marks.copy", first.file())));
        if (refusal.isPresent()) {
            return new Row(student, handIn.name(), List.of(), List.of(refusal.get()));
        }
        List<Mark> marks = markers.stream().map(marker -> marker.mark(handIn)).toList();
        List<String> remarks = new ArrayList<>();
        if (sameStudent.stream().anyMatch(other -> !other.handIn().answers().equals(handIn.answers()))) {
            remarks.add(Text.of("marks.doubled", one.file()));
        }
        List<String> unknown = unknownTasks(handIn, assignment);
        if (!unknown.isEmpty()) {
            remarks.add(Text.of("marks.unknownTask", HandIn.shortened(Text.list(unknown), 200)));
        }
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i) instanceof Mark.Unusable unusable) {
                remarks.add(Text.of("phrase.named", assignment.items().get(i).name(), unusable.cause()));
            }
        }
        return new Row(student, handIn.name(), marks, List.copyOf(remarks));
    }

    /** Why a file cannot be marked at all, if it cannot. */
    private static Optional<String> refusalOf(HandInFiles.Submission one, Assignment assignment) {
        HandIn handIn = one.handIn();
        if (!handIn.homework().isEmpty() && !assignment.answersTo(handIn.homework())) {
            return Optional.of(
                    one.file() + ": " + Text.of("marks.belongsTo", Assignment.lessonNameIn(handIn.homework())));
        }
        boolean answersNone = !handIn.answers().isEmpty()
                && unknownTasks(handIn, assignment).size() == handIn.answers().size();
        return answersNone ? Optional.of(one.file() + ": " + Text.of("marks.otherHomework")) : one.fault();
    }

    private static List<String> unknownTasks(HandIn handIn, Assignment assignment) {
        return handIn.answers().keySet().stream()
                .filter(task -> assignment.items().stream()
                        .noneMatch(item -> item.name().equalsIgnoreCase(task)))
                .toList();
    }
}
