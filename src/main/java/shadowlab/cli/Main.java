package shadowlab.cli;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import shadowlab.files.BadInput;
import shadowlab.files.Home;
import shadowlab.files.Source;
import shadowlab.lesson.Course;
import shadowlab.lesson.Opened;
import shadowlab.lesson.Progress;

/** The launcher. It must not extend JavaFX's Application, or the jar would not start. */
@Command(
        name = "shadowlab",
        description = "Teaches how games make projected shadows. With no command, it opens the window.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            OpenCommand.class,
            SolveCommand.class,
            RenderCommand.class,
            InspectCommand.class,
            CheckCommand.class,
            HandoutCommand.class,
            GalleryCommand.class,
            BenchCommand.class
        })
public final class Main implements Callable<Integer> {
    static final int BAD_INPUT = 1;

    public static void main(String[] arguments) {
        // Java2D only paints images here, and its own toolkit clashes with JavaFX's on macOS.
        System.setProperty("java.awt.headless", "true");
        System.exit(run(utf8(System.out), utf8(System.err), arguments));
    }

    /** Returns the exit status: 0 for success, 1 for bad input, 2 for a wrong call. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Main::wrongCall)
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    if (!(problem instanceof BadInput || problem instanceof Desktop.Unavailable)) {
                        throw problem;
                    }
                    err.println(problem.getMessage());
                    return BAD_INPUT;
                })
                .execute(arguments);
    }

    @Override
    public Integer call() {
        Desktop.warmUp();
        Progress.Bookmark place = Progress.lastPlace(Home.usual())
                .orElseGet(
                        () -> new Progress.Bookmark(Course.lesson(Course.names().get(0)), 0));
        return Desktop.showWindow(Opened.of(place.lesson()), place.step());
    }

    static void warn(List<String> warnings, CommandSpec spec) {
        warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    }

    private static int wrongCall(ParameterException problem, String[] arguments) {
        CommandLine command = problem.getCommandLine();
        command.getErr().println(problem.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static PrintWriter utf8(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Shadow Lab "
                        + new Source.BuiltIn("shadowlab/version.txt").text(1).strip()
            };
        }
    }
}
