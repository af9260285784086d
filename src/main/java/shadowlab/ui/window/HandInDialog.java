package shadowlab.ui.window;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.error.BadInput;
import shadowlab.glsl.BadExpression;
import shadowlab.homework.HandIn;
import shadowlab.io.AtomicFile;
import shadowlab.io.scene.Edits;
import shadowlab.lesson.AnswerSheet;
import shadowlab.lesson.Blank;
import shadowlab.lesson.Lesson;
import shadowlab.text.Numbers;
import shadowlab.text.Text;
import shadowlab.ui.Dialogs;

/** Says what is still unanswered, and then saves a student's answers as one file. */
final class HandInDialog {
    private HandInDialog() {}

    static void show(MainWindow window) {
        Lesson lesson = window.navigator().position().lesson();
        AnswerSheet sheet = window.navigator().progress().sheet(lesson);
        String open = stepsWith(lesson, blank -> sheet.answer(blank).isEmpty());
        String faulty = stepsWith(
                lesson,
                blank -> sheet.answer(blank)
                        .filter(typed -> !isReadable(blank, typed))
                        .isPresent());
        window.dialogs()
                .ask(
                        Text.sentences(
                                        open.isEmpty() ? Text.of("handIn.complete") : Text.of("handIn.open", open),
                                        faulty.isEmpty() ? "" : Text.of("handIn.faulty", faulty))
                                + "\n\n" + Text.of("handIn.ask", sheet.name(), sheet.student()),
                        List.of(new Dialogs.Answer(
                                "handIn.save", () -> save(window, HandIn.of(lesson, sheet), lesson.name()))));
    }

    private static String stepsWith(Lesson lesson, Predicate<Blank> test) {
        return IntStream.range(0, lesson.steps().size())
                .filter(i -> lesson.steps().get(i).tasksOf(Blank.class).stream().anyMatch(test))
                .mapToObj(i -> Text.of("handIn.step", i + 1))
                .collect(Collectors.joining(Text.of("join.list")));
    }

    private static boolean isReadable(Blank blank, String typed) {
        try {
            if (blank instanceof Blank.OfShader shader) {
                Edits.compile(shader.edit().document(), typed);
            } else if (blank instanceof Blank.OfLine line) {
                line.exercise().compile(typed);
            }
        } catch (BadInput | BadExpression doesNotCompile) {
            return false;
        }
        return !(blank instanceof Blank.OfNumber) || Numbers.parseAnswer(typed).isPresent();
    }

    private static void save(MainWindow window, HandIn handIn, String homework) {
        String name =
                (handIn.student() + "-" + homework).replaceAll("[^\\p{L}\\p{N}_-]+", "_") + "." + HandIn.EXTENSION;
        window.dialogs().fileToSave("handIn.kind", name, file -> {
            try {
                AtomicFile.write(file, handIn.json());
                window.bar().warn(List.of(Text.of("handIn.saved", file.getPath())));
            } catch (BadInput failed) {
                window.bar().complain(failed.text());
            }
        });
    }
}
