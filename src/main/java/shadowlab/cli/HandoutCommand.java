package shadowlab.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.export.Handout;
import shadowlab.io.AtomicFile;
import shadowlab.io.ReadLog;
import shadowlab.lesson.Lesson;

@Command(name = "handout", description = "Writes lessons as one HTML file to print.")
final class HandoutCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "LESSON",
            description = "A file, a folder, or a built-in lesson's number or name. By default, the whole course.")
    private List<String> names = List.of();

    @Option(names = "--out", required = true, paramLabel = "F.html", description = "The file to write.")
    private File out;

    @Option(names = "--no-answers", description = "Leaves out the answers at the end.")
    private boolean noAnswers;

    /** A bad lesson is reported and left out. */
    @Override
    public Integer call() {
        LessonArguments given = new LessonArguments(spec);
        List<Lesson> lessons = new ArrayList<>();
        given.forEach(names, lessons::add);
        if (!lessons.isEmpty()) {
            ReadLog.current().requireUnread(out);
            AtomicFile.write(out, Handout.of(lessons, !noAnswers));
        }
        return given.status();
    }
}
