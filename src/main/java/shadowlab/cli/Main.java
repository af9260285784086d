package shadowlab.cli;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import shadowlab.files.BadInput;
import shadowlab.files.Source;
import shadowlab.lesson.Course;
import shadowlab.lesson.Opened;

/** The launcher. It must not extend JavaFX's Application, or the jar would not start. */
@Command(
        name = "shadowlab",
        description = "Teaches how games make projected shadows. With no command, it opens the window.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {OpenCommand.class, SolveCommand.class, RenderCommand.class, CheckCommand.class})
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
        return Desktop.showWindow(
                new Opened.OfLesson(Opened.builtIn(Course.names().get(0))), 0);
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
