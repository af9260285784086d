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
import shadowlab.text.Text;

@Command(name = "quiz")
final class QuizCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LESSON", descriptionKey = "cli.lessons")
    private List<String> names = List.of();

    @Option(names = "--out", required = true, paramLabel = "F.xml", descriptionKey = "cli.out")
    private File out;

    @Option(names = "--variants", paramLabel = "N", descriptionKey = "cli.quiz.variants")
    private int variants = 1;

    @Override
    public Integer call() {
        if (variants < 1 || variants > MoodleQuiz.MOST_VARIANTS) {
            throw new ParameterException(spec.commandLine(), Text.of("cli.quiz.badVariants", MoodleQuiz.MOST_VARIANTS));
        }
        return new LessonArguments(spec)
                .writeAll(names, Assignment::requireAnswers, lessons -> MoodleQuiz.of(lessons, variants), out);
    }
}
