package shadowlab.ui.window;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import shadowlab.drawing.AltText;
import shadowlab.export.MoodleQuiz;
import shadowlab.homework.HandIn;
import shadowlab.homework.MarkSheet;
import shadowlab.homework.Marks;
import shadowlab.io.AtomicFile;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.lesson.Assignment;
import shadowlab.lesson.Course;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.LessonSummary;
import shadowlab.lesson.Numeric;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.StudentCopy;
import shadowlab.lesson.StudentId;
import shadowlab.registry.Parameters;
import shadowlab.text.Text;
import shadowlab.ui.Dialogs;
import shadowlab.ui.Layouts;
import shadowlab.ui.controls.ChoiceBoxes;

/** A lecturer's commands for one lesson: the students' copy, one student's key, the marks, and a quiz for Moodle. */
final class HomeworkForm extends VBox {
    private static final int USUAL_VARIANTS = 5;
    private static final double RESULT_WIDTH = 520;
    private static final String LAST = "homework";

    private final MainWindow window;
    private final Map<String, Source> lessons = new LinkedHashMap<>();
    private final ChoiceBox<String> lesson = ChoiceBoxes.of(List.of(), title -> title, Text.of("homework.lesson"));
    private final TextField student = new TextField();
    private final Spinner<Integer> variants = new Spinner<>(1, MoodleQuiz.MOST_VARIANTS, USUAL_VARIANTS);

    private HomeworkForm(MainWindow window) {
        this.window = window;
        lesson.setId("homework-lesson");
        offerLessons();
        student.setId("homework-student");
        student.setPromptText(Text.of("homework.student"));
        student.setAccessibleText(Text.of("homework.student"));
        student.setPrefColumnCount(8);
        student.setOnAction(event -> key());
        variants.setPrefWidth(80);
        variants.setAccessibleText(Text.of("homework.variants"));
        Layouts.styled(this, "form", "homework")
                .getChildren()
                .addAll(
                        part("lesson", lesson, button("other", this::chooseLesson)),
                        part("assign", button("copy", this::assign)),
                        part(
                                "grade",
                                button(
                                        "folder",
                                        () -> window.dialogs()
                                                .folderToOpen("homework.handIns")
                                                .ifPresent(this::grade)),
                                button(
                                        "zip",
                                        () -> window.dialogs()
                                                .fileToOpen("homework.handIns", List.of("zip", HandIn.EXTENSION))
                                                .ifPresent(this::grade))),
                        part("key", new Label(Text.of("homework.student")), student, button("show", this::key)),
                        part("quiz", variants, new Label(Text.of("homework.variants")), button("xml", this::quiz)));
    }

    static void show(MainWindow window) {
        HomeworkForm form = new HomeworkForm(window);
        window.overlay().show(Text.of("homework.title"), form, form.lesson);
    }

    /** Grading comes days after setting, so the lesson that was used last is chosen, unless one of the user's own is open. */
    private void offerLessons() {
        Course.HOMEWORK.stream()
                .map(Course::summary)
                .forEach(ready -> offer(Text.of("homework.ready", ready.front().title()), ready.source()));
        String last = window.preferences().get(LAST, "");
        if (new File(last).isAbsolute() && new File(last).isFile()) {
            offer(new File(last).getName(), Source.onDisk(last));
        }
        Lesson open = window.navigator().position().lesson();
        if (!open.isStudentCopy()) {
            offer(LessonSummary.of(open).caption(), open.source());
        }
        if (open.isBuiltIn() || open.isStudentCopy()) {
            lesson.setValue(lessons.entrySet().stream()
                    .filter(it -> keyOf(it.getValue()).equals(last))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(lesson.getItems().get(0)));
        }
    }

    private static String keyOf(Source source) {
        return source.file().map(File::getPath).orElse(source.name());
    }

    private void offer(String title, Source source) {
        lessons.put(title, source);
        lesson.getItems().setAll(lessons.keySet());
        lesson.setValue(title);
    }

    private void chooseLesson() {
        window.dialogs()
                .fileToOpen("homework.lesson", List.of("md"))
                .ifPresent(file -> offer(file.getName(), new Source.OnDisk(file)));
    }

    private Source chosen() {
        return Objects.requireNonNull(lessons.get(lesson.getValue()));
    }

    private String fileName(String ending) {
        return chosen().fileName().replaceFirst("\\.[^.]*$", "") + ending;
    }

    private void assign() {
        window.dialogs()
                .fileToSave(
                        "homework.copyKind",
                        fileName("-students.md"),
                        file -> run(assignment -> {
                            StudentCopy.write(assignment, file)
                                    .forEach(needed ->
                                            ReadLog.warn(new Source.OnDisk(needed), Text.of("homework.needed")));
                            return Text.of("homework.assigned", file.getName());
                        }));
    }

    /** One file chooser straight after another is easy to mistake for the first. */
    private void grade(File handIns) {
        window.dialogs()
                .ask(
                        Text.of("homework.grade.ask", handIns.getPath(), lesson.getValue()),
                        List.of(new Dialogs.Answer("homework.button.marks", () -> saveMarks(handIns))));
    }

    private void saveMarks(File handIns) {
        window.dialogs()
                .fileToSave(
                        "homework.marksKind",
                        fileName("-marks.csv"),
                        file -> run(assignment -> {
                            Marks marks = Marks.of(assignment, List.of(handIns));
                            File report = MarkSheet.write(marks, file);
                            return Text.of(
                                    "homework.graded",
                                    marks.rows().stream()
                                            .filter(Marks.Row::isMarked)
                                            .count(),
                                    marks.rows().size(),
                                    marks.rows().stream()
                                            .filter(row -> !row.remarks().isEmpty())
                                            .count(),
                                    file.getPath(),
                                    report.getName());
                        }));
    }

    private void key() {
        StudentId id = new StudentId(student.getText());
        if (id.text().isEmpty()) {
            student.requestFocus();
            return;
        }
        run(assignment -> Text.of(assignment.keyFor(id).isEmpty() ? "homework.noKey" : "homework.keyOf", id.text())
                + assignment.keyFor(id).entrySet().stream()
                        .map(task -> "\n\n"
                                + Text.of(
                                        "phrase.named",
                                        task.getKey(),
                                        task.getValue().writtenAnswer()) + "\n" + given(task.getValue()))
                        .collect(Collectors.joining()));
    }

    private static String given(Numeric.Problem problem) {
        return problem.given().keySet().stream()
                .flatMap(name -> Parameters.find(name).stream())
                .map(it -> Text.of("phrase.named", it.label(), AltText.valueOf(it, problem.scene())))
                .collect(Collectors.joining(Text.of("join.remarks")));
    }

    private void quiz() {
        int count = variants.getValue();
        window.dialogs()
                .fileToSave(
                        "homework.quizKind",
                        fileName(".xml"),
                        file -> run(assignment -> {
                            ReadLog.current().requireUnread(file);
                            AtomicFile.write(file, MoodleQuiz.of(List.of(assignment.lesson()), count));
                            return Text.of("homework.quizzed", file.getName());
                        }));
    }

    /** In the background, where it can be cancelled. The work says what came of it. */
    private void run(Function<Assignment, String> work) {
        Source source = chosen();
        window.preferences().set(LAST, keyOf(source));
        window.overlay().close();
        window.bar()
                .run(
                        Text.of("homework.working"),
                        () -> work.apply(Assignment.of(OpenedFile.lesson(source))),
                        result -> {
                            javafx.scene.text.Text words = Layouts.styled(new javafx.scene.text.Text(result), "words");
                            words.setWrappingWidth(RESULT_WIDTH);
                            window.overlay()
                                    .showPage(Text.of("homework.title"), Layouts.styled(new VBox(words), "prose"));
                        });
    }

    private static Node part(String name, Node... controls) {
        return new VBox(
                3,
                Layouts.label(Text.of("homework." + name), "heading"),
                Layouts.styled(Layouts.wrapped(Text.of("homework." + name + ".about")), "reading"),
                Layouts.styled(new HBox(controls), "entry-row"));
    }

    private static Button button(String name, Runnable action) {
        return Layouts.button("homework-" + name, "homework.button." + name, action);
    }
}
