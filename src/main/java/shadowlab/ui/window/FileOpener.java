package shadowlab.ui.window;

import java.io.File;
import javafx.concurrent.Task;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import shadowlab.files.BadInput;
import shadowlab.files.Source;
import shadowlab.lesson.Opened;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.Navigator;

/** Reads files in the background. Its bar shows the wait, or what was wrong; either way the open scene stays. */
public final class FileOpener extends HBox {
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    @FXML
    private Label message;

    @FXML
    private ProgressBar progress;

    @FXML
    private Button dismiss;

    private final Navigator navigator;
    private @Nullable Task<Opened> reading;
    private @Nullable File folder;

    FileOpener(Navigator navigator) {
        this.navigator = navigator;
        Layouts.load("opener", this);
        Layouts.setShown(this, false);
    }

    void choose() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(Text.of("open.title"));
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                Text.of("open.known"), "*.yaml", "*.yml", "*.json", "*.obj", "*.OBJ", "*.md"),
                        new FileChooser.ExtensionFilter(Text.of("open.all"), "*"));
        File file = chooser.showOpenDialog(getScene().getWindow());
        if (file != null) {
            open(file);
        }
    }

    public void open(File file) {
        dismiss();
        folder = file.getParentFile();
        Task<Opened> task = new Task<>() {
            @Override
            protected Opened call() {
                return Opened.file(new Source.OnDisk(file));
            }
        };
        task.setOnSucceeded(event -> {
            dismiss();
            navigator.open(task.getValue(), 0);
        });
        task.setOnFailed(event -> say(
                task.getException() instanceof BadInput bad ? bad.text() : file + ": " + task.getException(), true));
        reading = task;
        say(Text.of("open.reading", file.getName()), false);
        Thread thread = new Thread(task, "file reader");
        thread.setDaemon(true);
        thread.start();
    }

    private void say(String text, boolean failed) {
        message.setText(text);
        pseudoClassStateChanged(FAILED, failed);
        Layouts.setShown(progress, !failed);
        progress.setProgress(failed ? 0 : ProgressBar.INDETERMINATE_PROGRESS);
        dismiss.setText(Text.of(failed ? "open.close" : "open.cancel"));
        Layouts.setShown(this, true);
    }

    @FXML
    void dismiss() {
        if (reading != null) {
            reading.cancel();
            reading = null;
        }
        progress.setProgress(0);
        Layouts.setShown(this, false);
    }
}
