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

    @Override
    public Integer call() {
        return new LessonArguments(spec)
                .writeAll(names, UnaryOperator.identity(), lessons -> Handout.of(lessons, !noAnswers), out);
    }
}
