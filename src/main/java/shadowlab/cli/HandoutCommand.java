package shadowlab.cli;

import java.io.File;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.export.Handout;

@Command(name = "handout")
final class HandoutCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LESSON", descriptionKey = "cli.lessons")
    private List<String> names = List.of();

    @Option(names = "--out", required = true, paramLabel = "F.html", descriptionKey = "cli.out")
    private File out;

    @Option(names = "--no-answers", descriptionKey = "cli.handout.noAnswers")
    private boolean noAnswers;

    @Override
    public Integer call() {
        return new LessonArguments(spec)
                .writeAll(names, UnaryOperator.identity(), lessons -> Handout.of(lessons, !noAnswers), out);
    }
}
