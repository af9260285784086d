package shadowlab.ui.window;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.concurrent.Task;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import shadowlab.error.BadInput;
import shadowlab.io.HeapBudget;
import shadowlab.io.LoadProgress;
import shadowlab.io.ReadLog;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;

/** Runs slow work on files in the background, and shows the wait, or what came of it. */
public final class MessageBar extends HBox {
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");
    private static final int MOST_LINES = 4;

    @FXML
    private Label message;

    @FXML
    private ProgressBar progress;

    @FXML
    private Button dismiss;

    private final PauseTransition brief = new PauseTransition(Duration.seconds(4));
    private @Nullable Task<?> running;

    MessageBar() {
        Layouts.load("message", this);
        Layouts.setShown(this, false);
        brief.setOnFinished(event -> dismiss());
    }

    /** The work tells how far it is through {@link LoadProgress}. If it fails or is cancelled, nothing else happens. */
    public <T> void run(String waiting, Supplier<T> work, Consumer<T> then) {
        dismiss();
        ReadLog log = new ReadLog();
        Task<T> task = new Task<>() {
            @Override
            protected T call() {
                return LoadProgress.watched(share -> updateProgress(share, 1), () -> log.during(work));
            }
        };
        task.setOnSucceeded(event -> {
            dismiss();
            warn(log.warnings());
            then.accept(task.getValue());
        });
        task.setOnFailed(event -> complain(
                task.getException() instanceof BadInput bad
                        ? bad.text()
                        : Text.sentences(
                                waiting,
                                HeapBudget.ranOut(task.getException())
                                        ? Text.of("machine.noMemory")
                                        : String.valueOf(task.getException()))));
        say(waiting, false);
        running = task;
        progress.progressProperty().bind(task.progressProperty());
        Layouts.setShown(progress, true);
        dismiss.setText(Text.of("open.cancel"));
        Thread thread = new Thread(task, "files");
        thread.setDaemon(true);
        thread.start();
    }

    boolean isBusy() {
        return running != null;
    }

    public void complain(String text) {
        say(firstOf(text.lines().toList()), true);
    }

    /** Stays until it is closed. With no lines, it does nothing. */
    public void warn(List<String> lines) {
        if (!lines.isEmpty()) {
            say(firstOf(lines), false);
        }
    }

    private static String firstOf(List<String> lines) {
        String more = lines.size() > MOST_LINES ? "\n" + Text.of("open.more", lines.size() - MOST_LINES) : "";
        return lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n")) + more;
    }

    /** Goes away by itself. */
    public void mention(String text) {
        say(text, false);
        brief.playFromStart();
    }

    private void say(String text, boolean failed) {
        dismiss();
        message.setText(text);
        pseudoClassStateChanged(FAILED, failed);
        dismiss.setText(Text.of("open.close"));
        Layouts.setShown(this, true);
    }

    @FXML
    void dismiss() {
        if (running != null) {
            running.cancel();
            running = null;
        }
        brief.stop();
        // An indeterminate bar would go on asking for frames.
        progress.progressProperty().unbind();
        progress.setProgress(0);
        Layouts.setShown(progress, false);
        Layouts.setShown(this, false);
    }
}
