package shadowlab.ui.window;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import shadowlab.export.Export;
import shadowlab.export.Handout;
import shadowlab.export.Sweep;
import shadowlab.io.AtomicFile;
import shadowlab.io.LoadProgress;
import shadowlab.lesson.Course;
import shadowlab.lesson.Lesson;
import shadowlab.text.Keyword;
import shadowlab.text.Text;
import shadowlab.ui.Dialogs;
import shadowlab.ui.FxImages;
import shadowlab.ui.state.Navigator;

/** Sends exports and handouts to files and to the clipboard, in the background. */
record Exporter(MainWindow window) {
    void copy(Export export, Export.Format format, Export.Page page) {
        window.bar()
                .<Map<DataFormat, Object>>run(
                        Text.of("export.working"),
                        () -> format == Export.Format.PNG
                                ? Map.of(DataFormat.IMAGE, FxImages.of(export.picture(page)))
                                : Map.of(
                                        DataFormat.PLAIN_TEXT,
                                        export.text(format, page).replace("\ufeff", "")),
                        content -> {
                            Clipboard.getSystemClipboard().setContent(content);
                            window.bar().mention(Text.of("export.copied"));
                        });
    }

    /** The sweep is for a GIF. */
    void save(Export export, Export.Format format, Export.Page page, Optional<Sweep> sweep) {
        String what = export.places().size() == 1
                ? Keyword.of(export.places().keySet().iterator().next())
                : "panes";
        Navigator.Position at = window.navigator().position();
        String where = window.navigator().inSandbox() ? "sandbox" : at.lesson().name() + "-" + (at.index() + 1);
        save(
                "export." + Keyword.of(format),
                where + "-" + what + "." + format.extension(),
                out -> export.write(format, page, sweep, out));
    }

    /** Asks for which lessons, and whether with answers. */
    void handout() {
        Lesson lesson = window.navigator().position().lesson();
        List<Lesson> own = window.navigator().ownLessons();
        CheckBox answers = new CheckBox(Text.of("handout.withAnswers"));
        answers.setSelected(true);
        window.dialogs()
                .ask(
                        Text.of("handout.ask", lesson.title()),
                        List.of(answers),
                        List.of(
                                new Dialogs.Answer(
                                        "handout.lesson",
                                        () -> handout(lesson.name(), () -> List.of(lesson), answers.isSelected())),
                                new Dialogs.Answer(
                                        "handout.course",
                                        () -> handout(
                                                "course",
                                                () -> lesson.isBuiltIn()
                                                        ? Course.names().stream()
                                                                .map(Course::lesson)
                                                                .toList()
                                                        : own,
                                                answers.isSelected()))));
    }

    private void handout(String name, Supplier<List<Lesson>> lessons, boolean withAnswers) {
        save(
                "handout.kind",
                name + ".html",
                out -> out.write(Handout.of(lessons.get(), withAnswers).getBytes(StandardCharsets.UTF_8)));
    }

    /** A cancelled file is not written at all. */
    void save(String kindKey, String name, AtomicFile.Content content) {
        window.dialogs()
                .fileToSave(
                        kindKey,
                        name,
                        file -> window.bar()
                                .run(
                                        Text.of("export.working"),
                                        () -> {
                                            AtomicFile.write(file, out -> {
                                                content.writeTo(out);
                                                LoadProgress.reached(1);
                                            });
                                            return file.getName();
                                        },
                                        saved -> window.bar().mention(Text.of("save.done", saved))));
    }
}
