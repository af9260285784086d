package shadowlab.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.lesson.OpenedFile;
import shadowlab.text.Text;

@Command(name = "open")
final class OpenCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LESSON|SCENE|MODEL|EFFECT", descriptionKey = "cli.open.input")
    private String what;

    @Option(names = "--step", paramLabel = "N", descriptionKey = "cli.open.step")
    private int step = 1;

    @Override
    public Integer call() {
        FxRuntime.warmUp();
        OpenedFile opened = OpenedFile.named(what);
        int steps = opened instanceof OpenedFile.OfLessons file
                ? file.lessons().get(0).steps().size()
                : 1;
        if (step < 1 || step > steps) {
            throw new ParameterException(
                    spec.commandLine(),
                    opened instanceof OpenedFile.OfLessons
                            ? Text.of("cli.open.badStep", steps)
                            : Text.of("cli.open.noSteps"));
        }
        return FxRuntime.untilClosed(FxRuntime.openWindow(javafx.stage.Stage::new, opened, step - 1));
    }
}
