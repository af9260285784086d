package shadowlab.cli;

import java.io.File;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.export.MoodleQuiz;
import shadowlab.lesson.Assignment;

@Command(name = "quiz", description = "Writes lessons' choice and numeric questions as Moodle XML.")
final class QuizCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "LESSON",
            description = "A file, a folder, or a built-in lesson's number or name. By default, the whole course.")
    private List<String> names = List.of();

    @Option(names = "--out", required = true, paramLabel = "F.xml", description = "The file to write.")
    private File out;

    @Option(
            names = "--variants",
            paramLabel = "N",
            description = "How many sets of numbers each numeric question gets; 1 by default.")
    private int variants = 1;

    @Override
    public Integer call() {
        if (variants < 1 || variants > MoodleQuiz.MOST_VARIANTS) {
            throw new ParameterException(
                    spec.commandLine(), "--variants must be from 1 to " + MoodleQuiz.MOST_VARIANTS);
        }
        return new LessonArguments(spec)
                .writeAll(names, Assignment::requireAnswers, lessons -> MoodleQuiz.of(lessons, variants), out);
    }
}
