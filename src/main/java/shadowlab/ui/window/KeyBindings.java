package shadowlab.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import shadowlab.io.OperatingSystem;
import shadowlab.presentation.DisplayOptions;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.editor.CodeEditor;

/** The window's commands and their keys, in one table, from which the menus and the list under F1 are made too. */
final class KeyBindings {
    /** Those that the focused control handles itself. */
    private static final List<String> OF_CONTROLS = List.of("tab", "arrows", "shift", "third", "space");

    private static final List<String> OF_EDITOR = List.of("complete", "find", "problem", "comment", "leave");

    private final MainWindow window;
    private final List<Key> keys = new ArrayList<>();
    private boolean lastWasCommand;

    /** Its words are under {@code key.} and its name. The first combination is the one that a menu shows. */
    private record Key(String name, List<KeyCombination> combinations, boolean forClass, Runnable action) {
        String written() {
            return combinations.stream()
                    .map(combination -> OperatingSystem.current().keyName(combination.getDisplayText()))
                    .collect(Collectors.joining(" " + Text.of("key.or") + " "));
        }
    }

    KeyBindings(MainWindow window) {
        this.window = window;
        PresenterMode presenter = window.presenter();
        add("next", "Page_Down", () -> presenter.turn(1));
        add("back", "Page_Up", () -> presenter.turn(-1));
        add("goTo", "Shortcut+G", () -> StepFinder.show(window));
        add("course", "Shortcut+L", () -> CoursePage.show(window));
        add(
                "code",
                "Shortcut+K",
                () -> window.lab()
                        .set(DisplayOptions.Option.CODE, !window.lab().display().has(DisplayOptions.Option.CODE)));
        add("edit", "F6", window.workshopWindow()::nextPane);
        add("check", "Shortcut+Enter", window.lessonPane()::check);
        add("undo", "Shortcut+Z", window.lab()::undo);
        add("redo", "Shortcut+Y Shortcut+Shift+Z", window.lab()::redo);
        add(
                "export",
                "Shortcut+E",
                () -> ExportForm.show(window, window.workspace().focusedKind()));
        add("handout", "Shortcut+P", new Exporter(window)::handout);
        add("addToPlaylist", "Shortcut+D", () -> PlaylistForm.addTo(window));
        add("playlist", "Shortcut+Shift+D", () -> PlaylistForm.show(window));
        add("open", "Shortcut+O", window.opener()::choose);
        add("save", "Shortcut+S", () -> {
            if (window.workspace().focusedKind().equals(Optional.of(PaneKind.EDITOR))) {
                window.effectFiles().save();
            } else {
                window.sandboxFile().save();
            }
        });
        add("saveAs", "Shortcut+Shift+S", window.sandboxFile()::saveAs);
        add("larger", "Shortcut+Plus Shortcut+Equals", () -> window.appearance().stepSize(1));
        add("smaller", "Shortcut+Minus", () -> window.appearance().stepSize(-1));
        add("present", "F5", presenter::toggle);
        add("keys", "F1", this::list);
        add("glossary", "F2", () -> GlossaryPage.show(window));
        add("gallery", "F3", () -> GalleryPage.show(window));
        add("shaderHelp", "F4", window.workshopWindow()::showHelp);
        add("quit", "Shortcut+Q", window::quit);
        add("start", "Shift+F5", presenter::start);
        addForClass("forward", "Right Down", () -> presenter.turn(1));
        addForClass("backward", "Left Up", () -> presenter.turn(-1));
        // A clicker's spare button sends a full stop or a B.
        addForClass("blank", "B Period", presenter::toggleBlank);
        addForClass("reveal", "R", presenter::reveal);
        addForClass("pen", "P", () -> presenter.toggleInk(InkLayer.Tool.PEN));
        addForClass("highlighter", "M", () -> presenter.toggleInk(InkLayer.Tool.HIGHLIGHTER));
        addForClass("pointer", "L", () -> presenter.toggleInk(InkLayer.Tool.POINTER));
        addForClass("wipe", "E", presenter::wipe);
        addForClass("notes", "N", presenter::toggleNotes);
        addForClass("hide", "H", presenter::toggleResults);
        addForClass("text", "T", presenter::toggleText);
        addForClass("sweep", "S", presenter::toggleSweep);
        addForClass("jump", "G", () -> StepFinder.show(window));
    }

    private void add(String name, String combinations, Runnable action) {
        keys.add(new Key(name, parse(combinations), false, action));
    }

    private void addForClass(String name, String combinations, Runnable action) {
        keys.add(new Key(name, parse(combinations), true, action));
    }

    private static List<KeyCombination> parse(String combinations) {
        return Stream.of(combinations.split(" "))
                .map(text -> KeyCombination.valueOf(text.replace('_', ' ')))
                .toList();
    }

    /** The key itself is handled here and never reaches the menu, which only shows it. */
    MenuItem item(String name) {
        Key key = keys.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        MenuItem item = MenuItems.named(name, key.action());
        item.setAccelerator(key.combinations().get(0));
        return item;
    }

    /** A command's letter must not land in the field that the command opens. */
    void type(KeyEvent event) {
        if (lastWasCommand) {
            event.consume();
        }
    }

    void press(KeyEvent event) {
        lastWasCommand = false;
        boolean inEditor = event.getTarget() instanceof CodeEditor;
        boolean typing = inEditor || event.getTarget() instanceof TextInputControl;
        if (window.presenter().isBlank()) {
            event.consume();
            lastWasCommand = true;
            if (!event.getCode().isModifierKey()) {
                window.presenter().toggleBlank();
            }
        } else if (event.getCode() == KeyCode.ESCAPE
                && (!typing || window.overlay().isVisible())) {
            escape();
        } else if (!window.overlay().isVisible()) {
            keys.stream()
                    .filter(key -> !key.forClass() || (window.presenter().isOn() && !typing))
                    .filter(key -> !inEditor || !isLeftToEditor(key))
                    .filter(key -> !event.getCode().isArrowKey() || !isTabbedTo(event.getTarget()))
                    .filter(key -> key.combinations().stream().anyMatch(combination -> combination.match(event)))
                    .findFirst()
                    .ifPresent(key -> {
                        event.consume();
                        lastWasCommand = true;
                        window.lab().pendingEntry().finish();
                        key.action().run();
                    });
        } else if (event.isShortcutDown() && !typing) {
            event.consume();
        }
    }

    /** A clicker must work wherever the cursor was left. */
    private boolean isLeftToEditor(Key key) {
        return Set.of("undo", "redo").contains(key.name())
                || (Set.of("next", "back").contains(key.name())
                        && !window.presenter().isOn());
    }

    /** A slider that has only been dragged has the focus too, but must not take a clicker's arrows. */
    private static boolean isTabbedTo(Object target) {
        return target instanceof Node node && node.isFocusVisible();
    }

    private void escape() {
        if (window.overlay().isVisible()) {
            window.overlay().close();
        } else if (window.workspace().hasEnlarged()) {
            window.workspace().restore();
        } else if (window.presenter().isOn()) {
            window.presenter().escape();
        }
    }

    private void list() {
        GridPane anywhere = table("key.anywhere");
        GridPane others = table("key.controls");
        OF_CONTROLS.forEach(name -> row(
                others,
                Text.of("key." + name + ".keys", OperatingSystem.current().shortcutKey()),
                Text.of("key." + name)));
        heading(others, "key.editor");
        OF_EDITOR.forEach(name -> row(
                others,
                Text.of("key." + name + ".keys", OperatingSystem.current().shortcutKey()),
                Text.of("key." + name)));
        GridPane presenting = table("key.presenting");
        keys.forEach(key -> row(
                key.forClass() ? presenting : anywhere,
                key.written(),
                Text.orElse("key." + key.name(), Text.orElse("header." + key.name(), ""))
                        .replace("…", "")));
        row(presenting, Text.of("key.escape.keys"), Text.of("key.escape"));
        window.overlay()
                .showPage(
                        Text.of("header.keys"),
                        window.presenter().isOn()
                                ? new HBox(24, presenting, others)
                                : new HBox(24, anywhere, new VBox(others, presenting)));
    }

    private static GridPane table(String headingKey) {
        GridPane table = Layouts.styled(new GridPane(), "key-table");
        heading(table, headingKey);
        return table;
    }

    private static void heading(GridPane table, String key) {
        table.add(Layouts.label(Text.of(key), "caption"), 0, table.getRowCount(), 2, 1);
    }

    private static void row(GridPane table, String keys, String meaning) {
        Label name = Layouts.label(keys, "key");
        name.setMinWidth(Region.USE_PREF_SIZE);
        table.addRow(table.getRowCount(), name, Layouts.wrapped(meaning));
    }
}
