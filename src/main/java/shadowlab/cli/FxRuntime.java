package shadowlab.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.Window;
import shadowlab.figure.formula.Typesetter;
import shadowlab.io.OperatingSystem;
import shadowlab.io.ReadLog;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.StepOpening;
import shadowlab.render.RendererWarmUp;
import shadowlab.storage.UserFolder;
import shadowlab.text.Text;
import shadowlab.ui.state.Pulses;
import shadowlab.ui.view.SubSceneRenderer;
import shadowlab.ui.window.MainWindow;
import shadowlab.ui.window.OpeningScreen;
import shadowlab.ui.window.ReportDialogs;

/** Starts JavaFX, and says what to install where it cannot start. */
final class FxRuntime {
    /** Held, because a logger that nothing refers to forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private FxRuntime() {}

    /** This machine lacks something that a window or a 3D picture needs. */
    static final class UnavailableException extends RuntimeException {
        /** Framed, because Maven prints a trace of its own after it. */
        UnavailableException(String key) {
            super("\n" + "=".repeat(78) + "\n"
                    + Text.of(key, System.getProperty("os.name") + " " + System.getProperty("os.arch")) + "\n\n"
                    + Text.of("machine.without") + "\n" + "=".repeat(78) + "\n");
        }
    }

    /** Returns the exit status once the window is closed. */
    static int untilClosed(MainWindow window) {
        CompletableFuture<Integer> closed = new CompletableFuture<>();
        Platform.runLater(() -> window.getScene().getWindow().setOnHidden(event -> closed.complete(0)));
        return closed.join();
    }

    /** Opens the window at once, with the first words of the step that was open last. Returns once they are on the screen. */
    static Stage openEarly(UserFolder home) {
        CompletableFuture<Optional<StepOpening>> words =
                CompletableFuture.supplyAsync(() -> StepOpening.toResume(home));
        CompletableFuture<Stage> drawn = new CompletableFuture<>();
        call(() -> {
            Stage stage = OpeningScreen.show(words.join(), home);
            Pulses.afterDrawing(() -> drawn.complete(stage));
            return stage;
        });
        return drawn.join();
    }

    static MainWindow openWindow(Supplier<Stage> stage, OpenedFile opened, int step) {
        List<String> warnings = ReadLog.current().warnings();
        return call(() -> {
            // With JavaFX's 3D, the first lesson has no use for the compiler, and should not share the cores with it.
            RendererWarmUp.after(Duration.ofSeconds(SubSceneRenderer.isSupported() ? 5 : 0));
            MainWindow window = MainWindow.open(stage.get(), opened, step, UserFolder.usual());
            window.bar().warn(warnings);
            Window shown = window.getScene().getWindow();
            Thread.setDefaultUncaughtExceptionHandler(
                    (thread, failure) -> ReportDialogs.failure(MainWindow.on(shown), failure));
            return window;
        });
    }

    /** Loads TeX's fonts, which takes half a second, while the lesson is read and JavaFX starts. */
    static void warmUp() {
        Thread thread =
                new Thread(() -> Typesetter.label("\\boldsymbol{L_0} = \\frac{(P \\cdot N)}{1}"), "TeX warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /** Runs a job on the JavaFX thread, and waits for it. */
    static <T> T call(Supplier<T> job) {
        start();
        try {
            return CompletableFuture.supplyAsync(job, Platform::runLater).join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }

    static <T> T callWith3d(Supplier<T> job) {
        return call(() -> {
            if (!SubSceneRenderer.isSupported()) {
                throw new UnavailableException("machine.no3d");
            }
            return job.get();
        });
    }

    private static void start() {
        JAVAFX_LOG.setLevel(Level.SEVERE); // or it warns of being on the class path, which does no harm
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        if (OperatingSystem.current() == OperatingSystem.LINUX) {
            // JavaFX refuses 3D on drivers that it does not know, Mesa's software one among them.
            System.getProperties().putIfAbsent("prism.forceGPU", "true");
            if (System.getenv().getOrDefault("DISPLAY", "").isEmpty() && System.getProperty("glass.platform") == null) {
                throw new UnavailableException("machine.noDisplay");
            }
        }
        // JavaFX prints a stack trace for each native library that is missing, even where it can do without.
        PrintStream err = System.err;
        System.setErr(Boolean.getBoolean("prism.verbose") ? err : new PrintStream(OutputStream.nullOutputStream()));
        try {
            Platform.startup(() -> {});
        } catch (IllegalStateException alreadyStarted) {
            return;
        } catch (RuntimeException | LinkageError failed) {
            throw new UnavailableException(
                    String.valueOf(failed.getMessage()).contains("DISPLAY")
                            ? "machine.noDisplay"
                            : whyNotStarted(OperatingSystem.current(), System.getProperty("os.arch", "")));
        } finally {
            System.setErr(err);
        }
    }

    /** The jar holds JavaFX's libraries for one kind of processor on each system. */
    static String whyNotStarted(OperatingSystem system, String processor) {
        boolean inJar = system == OperatingSystem.MAC
                ? processor.equals("aarch64")
                : Set.of("amd64", "x86_64").contains(processor);
        if (!inJar) {
            return "machine.otherProcessor";
        }
        return system == OperatingSystem.LINUX ? "machine.noGtk" : "machine.noJavaFx";
    }
}
