package shadowlab.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.lesson.OpenedFile;

@Command(name = "open", description = "Opens a lesson, a scene, a model or an effect in the window.")
final class OpenCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "LESSON|SCENE|MODEL|EFFECT",
            description = "A file, a folder of lessons, or a built-in lesson's number or name.")
    private String what;

    @Option(names = "--step", paramLabel = "N", description = "The lesson's step to start at, from 1.")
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
                            ? "--step must be from 1 to " + steps + " for this lesson"
                            : "--step is only for lessons");
        }
        return FxRuntime.untilClosed(FxRuntime.openWindow(javafx.stage.Stage::new, opened, step - 1));
    }
}
