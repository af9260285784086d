package shadowlab.ui.editor;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import shadowlab.effect.Edit;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Techniques;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;

/** The buttons over the editor. */
final class EditorTools extends HBox {

    private final Workshop workshop;
    private final WorkshopCommands commands;
    private final Runnable find;
    private final MenuButton menu = new MenuButton(Text.of("editor.menu"));
    private final Button right;
    private final Button done;

    EditorTools(Workshop workshop, WorkshopCommands commands, Runnable find) {
        this.workshop = workshop;
        this.commands = commands;
        this.find = find;
        right = button("right", commands::askIfRight);
        done = button("done", workshop::close);
        menu.setId("editor-menu");
        menu.setMinWidth(USE_PREF_SIZE);
        menu.setOnShowing(event -> fillMenu());
        Layouts.styled(this, "tools").getChildren().addAll(right, button("help", commands::showHelp), menu, done);
    }

    void focus() {
        menu.requestFocus();
    }

    /** An exercise cannot be closed, and has a judge of its own. */
    void show(ViewState state, Edit.Document document) {
        boolean isInExercise =
                document.isExercise() && !state.presentation().editable().equals(EditableParameters.FULL);
        Layouts.setShown(done, !isInExercise);
        Layouts.setShown(
                right,
                !(isInExercise && document.role() == Edit.Role.EXERCISE)
                        && !state.scene().technique().needsProjector()
                        && !state.scene().technique().equals(Techniques.NONE)
                        && state.scene().technique().hasScenery());
    }

    private void fillMenu() {
        Menu earlier = new Menu(Text.of("editor.earlier"));
        DateTimeFormatter time =
                DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());
        workshop.earlier()
                .forEach(version -> earlier.getItems()
                        .add(item(
                                Text.of(
                                        "editor.version",
                                        time.format(version.time()),
                                        version.text().lines().count()),
                                () -> workshop.replace(version.text()))));
        earlier.setDisable(earlier.getItems().isEmpty());
        MenuItem again = named(
                "again",
                () -> workshop.edit()
                        .ifPresent(edit -> workshop.replace(edit.document().original())));
        again.setDisable(!workshop.isChanged());
        menu.getItems()
                .setAll(
                        named("find", find),
                        named(
                                "copy.all",
                                () -> Clipboard.getSystemClipboard()
                                        .setContent(Map.of(DataFormat.PLAIN_TEXT, workshop.text()))),
                        new SeparatorMenuItem(),
                        named("save", commands::save),
                        named("saveAs", commands::saveAs),
                        named("export", commands::export),
                        new SeparatorMenuItem(),
                        again,
                        earlier);
    }

    private static MenuItem named(String name, Runnable action) {
        MenuItem item = item(Text.of("editor." + name), action);
        item.setId("editor-" + name);
        return item;
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    private static Button button(String name, Runnable action) {
        return Layouts.button("editor-" + name, "editor." + name, action);
    }
}
