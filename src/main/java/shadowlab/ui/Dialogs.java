package shadowlab.ui;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import shadowlab.io.OperatingSystem;
import shadowlab.text.Text;

/** Asks the user things, in the program's own look. */
public final class Dialogs {
    private final ModalDialog overlay;
    private @Nullable File folder;

    public record Answer(String key, Runnable action) {}

    public Dialogs(ModalDialog overlay) {
        this.overlay = overlay;
    }

    /** The first answer is the usual one, and Cancel is added. It returns at once. */
    public void ask(String question, List<Answer> answers) {
        ask(question, List.of(), answers);
    }

    /** The options stand between the question and the answers. */
    public void ask(String question, List<Node> options, List<Answer> answers) {
        HBox buttons = Layouts.styled(new HBox(), "answers");
        Stream.concat(answers.stream(), Stream.of(new Answer("open.cancel", () -> {})))
                .forEach(answer -> buttons.getChildren().add(Layouts.button(Text.of(answer.key()), () -> {
                    overlay.close();
                    answer.action().run();
                })));
        VBox form = Layouts.styled(new VBox(Layouts.wrapped(question), buttons), "form");
        form.getChildren().addAll(1, options);
        overlay.show(
                Text.of("title"), form, Layouts.styled(buttons.getChildren().get(0), "accent"));
    }

    public Optional<File> fileToOpen(String kindKey, List<String> extensions) {
        FileChooser chooser = chooser(kindKey, extensions);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        Text.of("open.all"), OperatingSystem.current().allFiles()));
        return chosen(chooser::showOpenDialog);
    }

    /** The name's extension is added if the user types none. */
    public void fileToSave(String kindKey, String name, Consumer<File> then) {
        String extension = name.replaceFirst(".*\\.", "");
        FileChooser chooser = chooser(kindKey, List.of(extension));
        chooser.setInitialFileName(name);
        chosen(chooser::showSaveDialog).ifPresent(typed -> {
            File file = typed.getName().contains(".") ? typed : new File(typed.getPath() + "." + extension);
            // The system's dialog has asked only about the name as it was typed.
            if (!file.equals(typed) && file.exists()) {
                ask(
                        Text.of("save.replace", file.getName()),
                        List.of(new Answer("save.replace.yes", () -> then.accept(file))));
            } else {
                then.accept(file);
            }
        });
    }

    public Optional<File> folderToOpen(String titleKey) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(Text.of(titleKey));
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        return chosen(chooser::showDialog);
    }

    /** The next chooser starts beside this file. */
    public File remembered(File file) {
        folder = file.getAbsoluteFile().getParentFile();
        return file;
    }

    /** On Linux, JavaFX takes a chooser's owner out of its maximised state, and leaves it too large for the screen. */
    private Optional<File> chosen(Function<Window, @Nullable File> chooser) {
        Stage stage = (Stage) overlay.getScene().getWindow();
        boolean maximised = stage.isMaximized();
        Optional<File> file = Optional.ofNullable(chooser.apply(stage));
        if (maximised) {
            stage.setMaximized(false);
            Platform.runLater(() -> stage.setMaximized(true));
        }
        return file.map(this::remembered);
    }

    private FileChooser chooser(String kindKey, List<String> extensions) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(Text.of(kindKey));
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        Text.of(kindKey),
                        extensions.stream()
                                .flatMap(it -> Stream.of("*." + it, "*." + it.toUpperCase(Locale.ROOT)))
                                .toList()));
        return chooser;
    }
}
