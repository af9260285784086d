package shadowlab.cli;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;
import shadowlab.error.BadInput;
import shadowlab.io.HeapBudget;
import shadowlab.io.OperatingSystem;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Progress;
import shadowlab.storage.UserFolder;
import shadowlab.text.Language;
import shadowlab.text.Text;
import shadowlab.ui.window.MainWindow;

/** The launcher. It must not extend JavaFX's Application, or the jar would not start. */
@Command(
        name = "shadowlab",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            OpenCommand.class,
            SolveCommand.class,
            RenderCommand.class,
            TraceCommand.class,
            InspectCommand.class,
            CheckCommand.class,
            TranslateCommand.class,
            ExportCommand.class,
            HandoutCommand.class,
            FigureCommand.class,
            AssignCommand.class,
            KeyCommand.class,
            GradeCommand.class,
            QuizCommand.class,
            GalleryCommand.class,
            BenchCommand.class
        })
public final class Main implements Callable<Integer> {
    static final int BAD_INPUT = 1;

    private final LanguageOption language;

    private Main(LanguageOption language) {
        this.language = language;
    }

    public static void main(String[] arguments) {
        // Java2D only paints images here, and its own toolkit clashes with JavaFX's on macOS.
        System.setProperty("java.awt.headless", "true");
        System.exit(run(writer(System.out, "stdout"), writer(System.err, "stderr"), arguments));
    }

    /** Returns the exit status: 0 for success, 1 for bad input, 2 for a wrong call. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        LanguageOption option = LanguageOption.in(List.of(arguments));
        Optional<String> lack = option.lackOfFont();
        return (lack.isPresent() ? Language.ENGLISH : option.language())
                .during(() -> new Main(option).run(lack, out, err));
    }

    LanguageOption language() {
        return language;
    }

    private int run(Optional<String> warning, PrintWriter out, PrintWriter err) {
        Optional<String> complaint = language.complaint();
        if (complaint.isPresent()) {
            return WrongCall.report(complaint.get(), "shadowlab", err);
        }
        String[] arguments = language.rest().toArray(String[]::new);
        try {
            return new ReadLog(text -> err.println(Text.of("cli.warning", text))).during(() -> {
                warning.ifPresent(ReadLog.current()::add);
                // Reading the commands' options would keep the window waiting for a third of a second.
                return arguments.length == 0 ? call() : commandLine(out, err).execute(arguments);
            });
        } catch (OutOfMemoryError | BadInput | FxRuntime.UnavailableException problem) {
            return report(problem, err);
        }
    }

    private CommandLine commandLine(PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(this);
        line.getCommandSpec().addOption(LanguageOption.forHelp());
        return line.setResourceBundle(Text.bundle())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(WrongCall::report)
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    if (!(problem instanceof BadInput
                            || problem instanceof FxRuntime.UnavailableException
                            || HeapBudget.ranOut(problem))) {
                        throw problem;
                    }
                    return report(problem, err);
                });
    }

    private static int report(Throwable problem, PrintWriter err) {
        err.println(HeapBudget.ranOut(problem) ? Text.of("machine.noMemory") : problem.getMessage());
        return BAD_INPUT;
    }

    @Override
    public Integer call() {
        return FxRuntime.untilClosed(resume(FxRuntime.openEarly(UserFolder.usual())));
    }

    /** Fills the window with the step where the user left off. */
    static MainWindow resume(javafx.stage.Stage stage) {
        FxRuntime.warmUp();
        Progress.Bookmark place = Progress.placeToResume(UserFolder.usual());
        return FxRuntime.openWindow(() -> stage, OpenedFile.of(place.lesson()), place.step());
    }

    private static PrintWriter writer(PrintStream stream, String name) {
        return new PrintWriter(new OutputStreamWriter(stream, charsetFor(name, System.getProperties())), true);
    }

    /** UTF-8, except for a Windows console, which has its own code page. Java gives a pipe none, or the native one. */
    static Charset charsetFor(String stream, Properties system) {
        String page = system.getProperty("sun." + stream + ".encoding", system.getProperty(stream + ".encoding", ""));
        boolean isConsole = !page.isEmpty() && !page.equals(system.getProperty("native.encoding"));
        return OperatingSystem.named(system.getProperty("os.name", "")) == OperatingSystem.WINDOWS
                        && isConsole
                        && Charset.isSupported(page)
                ? Charset.forName(page)
                : StandardCharsets.UTF_8;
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
