package shadowlab.ui.window;

import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import shadowlab.collections.Lists;
import shadowlab.error.BadInput;
import shadowlab.io.OperatingSystem;
import shadowlab.io.Source;
import shadowlab.lesson.Course;
import shadowlab.lesson.Playlist;
import shadowlab.text.Text;
import shadowlab.ui.Dialogs;
import shadowlab.ui.Layouts;

/** The playlist that is being put together. It is kept between runs, until it is cleared. */
final class PlaylistForm extends VBox {
    private static final String STORED = "playlist";

    private final MainWindow window;
    private final ListView<String> list = new ListView<>();
    private final TextField title = new TextField();

    private PlaylistForm(MainWindow window) {
        this.window = window;
        List<String> lines = stored(window);
        title.setText(lines.stream()
                .limit(1)
                .filter(line -> !Playlist.isEntry(line))
                .map(line -> line.substring(1).strip())
                .findFirst()
                .orElse(""));
        title.setPromptText(Text.of("playlist.name"));
        title.setAccessibleText(Text.of("playlist.name"));
        list.setId("playlist");
        list.setAccessibleText(Text.of("playlist.title"));
        list.getItems()
                .setAll(lines.stream()
                        .skip(lines.isEmpty() || Playlist.isEntry(lines.get(0)) ? 0 : 1)
                        .toList());
        list.setPlaceholder(Layouts.wrapped(
                Text.of("playlist.empty", OperatingSystem.current().shortcutKey())));
        list.setCellFactory(same -> new Row());
        list.getSelectionModel().selectLast();
        list.getItems().addListener((InvalidationListener) changed -> store(window, lines()));
        title.textProperty().addListener(changed -> store(window, lines()));
        HBox.setHgrow(list, Priority.ALWAYS);
        VBox tools = new VBox(
                6,
                button("up", () -> move(-1)),
                button("down", () -> move(1)),
                button("remove", this::remove),
                button("clear", this::clear));
        Button save = Layouts.styled(button("save", this::save), "accent");
        Stream.of(tools, save).forEach(part -> part.disableProperty().bind(Bindings.isEmpty(list.getItems())));
        Layouts.styled(this, "form")
                .getChildren()
                .addAll(
                        Layouts.label(Text.of("playlist.name"), "reading"),
                        title,
                        new HBox(8, list, tools),
                        Layouts.styled(new HBox(button("load", this::load), save), "answers"));
    }

    static void show(MainWindow window) {
        PlaylistForm form = new PlaylistForm(window);
        window.overlay().show(Text.of("playlist.title"), form, form.list);
    }

    /** The step on show, or the sandbox's scene. */
    static void addTo(MainWindow window) {
        if (window.navigator().inSandbox()) {
            window.sandboxFile()
                    .whenSaved(file -> add(
                            window, new Source.OnDisk(file).file().orElse(file).getPath()));
        } else {
            add(window, Playlist.lineFor(window.navigator().position().step()));
        }
    }

    private static void add(MainWindow window, String line) {
        List<String> lines = Lists.concat(stored(window), List.of(line));
        store(window, lines);
        window.bar()
                .mention(Text.of(
                        "playlist.added",
                        lines.stream().filter(Playlist::isEntry).count()));
    }

    private static List<String> stored(MainWindow window) {
        return window.preferences().get(STORED, "").lines().toList();
    }

    private static void store(MainWindow window, List<String> lines) {
        window.preferences().set(STORED, String.join("\n", lines));
    }

    private List<String> lines() {
        return Lists.concat(
                title.getText().isBlank()
                        ? List.of()
                        : List.of("# " + title.getText().strip()),
                list.getItems());
    }

    private void move(int by) {
        int from = list.getSelectionModel().getSelectedIndex();
        if (from >= 0 && from + by >= 0 && from + by < list.getItems().size()) {
            Collections.swap(list.getItems(), from, from + by);
            list.getSelectionModel().select(from + by);
        }
    }

    private void remove() {
        int index = list.getSelectionModel().getSelectedIndex();
        if (index >= 0) {
            list.getItems().remove(index);
        }
    }

    private void clear() {
        window.dialogs()
                .ask(
                        Text.of("playlist.clear.ask"),
                        List.of(new Dialogs.Answer("playlist.clear", () -> replaceBy(List.of()))));
    }

    private void load() {
        window.dialogs()
                .fileToOpen("playlist.title", List.of(Playlist.EXTENSION))
                .ifPresent(file -> {
                    window.overlay().close();
                    window.bar()
                            .run(
                                    Text.of("open.reading", file.getName()),
                                    () -> Playlist.read(new Source.OnDisk(file)).portableLines(),
                                    this::offer);
                });
    }

    private void offer(List<String> loaded) {
        if (list.getItems().isEmpty() || loaded.equals(lines())) {
            replaceBy(loaded);
        } else {
            window.dialogs()
                    .ask(
                            Text.of("playlist.load.ask"),
                            List.of(
                                    new Dialogs.Answer("save.replace.yes", () -> replaceBy(loaded)),
                                    new Dialogs.Answer(
                                            "playlist.append", () -> replaceBy(Lists.concat(lines(), loaded)))));
        }
    }

    private void replaceBy(List<String> lines) {
        store(window, lines);
        show(window);
    }

    private void save() {
        window.dialogs().fileToSave("playlist.title", "playlist." + Playlist.EXTENSION, file -> {
            window.overlay().close();
            try {
                Playlist.save(lines(), file);
                window.opener().open(file);
            } catch (BadInput failed) {
                window.bar().complain(failed.text());
            }
        });
    }

    private static Button button(String name, Runnable action) {
        Button button = Layouts.button("playlist-" + name, "playlist." + name, action);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    /** A built-in step goes by its number and title, and anything else by its file's name. */
    private static final class Row extends ListCell<String> {
        @Override
        protected void updateItem(@Nullable String line, boolean empty) {
            super.updateItem(line, empty);
            setText(empty || line == null ? "" : Course.describeStep(line).orElseGet(() -> new File(line).getName()));
        }
    }
}
