package shadowlab.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Model.CommandSpec;
import shadowlab.error.BadInput;
import shadowlab.io.AtomicFile;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.lesson.Assignment;
import shadowlab.lesson.Course;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.OpenedFile;
import shadowlab.text.Text;

/** Reads the lessons that a command is given, and goes on after a bad one. */
final class LessonArguments {
    private final CommandSpec spec;
    private int status;

    LessonArguments(CommandSpec spec) {
        this.spec = spec;
    }

    /** No names stand for the whole course. */
    void forEach(List<String> names, Consumer<Lesson> action) {
        for (String name : names.isEmpty() ? Course.names() : names) {
            reporting(() -> OpenedFile.lessonFiles(name)
                    .forEach(file -> reporting(() -> action.accept(OpenedFile.lesson(file)))));
        }
    }

    /** Writes one file of them all. A bad lesson is reported and left out. */
    int writeAll(List<String> names, UnaryOperator<Lesson> test, Function<List<Lesson>, String> writer, File out) {
        List<Lesson> lessons = new ArrayList<>();
        forEach(names, lesson -> lessons.add(test.apply(lesson)));
        if (!lessons.isEmpty()) {
            ReadLog.current().requireUnread(out);
            AtomicFile.write(out, writer.apply(lessons));
        }
        return status;
    }

    /** For a command that takes one lesson, as homework. */
    static Assignment assignment(String name) {
        List<Source> files = OpenedFile.lessonFiles(name);
        if (files.size() > 1) {
            throw new BadInput(name, Text.of("cli.severalLessons"));
        }
        return Assignment.of(OpenedFile.lesson(files.get(0)));
    }

    int status() {
        return status;
    }

    void reporting(Runnable work) {
        try {
            work.run();
        } catch (BadInput bad) {
            spec.commandLine().getErr().println(bad.text());
            status = Main.BAD_INPUT;
        }
    }
}
