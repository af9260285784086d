package shadowlab.ui.window;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import shadowlab.lesson.StepWriter;
import shadowlab.text.Text;

/** The File menu. */
final class FileMenu {
    private FileMenu() {}

    static List<MenuItem> items(MainWindow window) {
        KeyBindings keys = window.keys();
        return List.of(
                keys.item("open"),
                MenuItems.named("openFolder", window.opener()::chooseFolder),
                recent(window),
                new SeparatorMenuItem(),
                keys.item("save"),
                keys.item("saveAs"),
                MenuItems.named("copyStep", () -> copyAsStep(window)),
                new SeparatorMenuItem(),
                keys.item("export"),
                MenuItems.named("exportEffect", window.workshopWindow()::export),
                keys.item("handout"),
                new SeparatorMenuItem(),
                keys.item("addToPlaylist"),
                keys.item("playlist"),
                MenuItems.named("homework", () -> HomeworkForm.show(window)),
                new SeparatorMenuItem(),
                keys.item("quit"));
    }

    private static Menu recent(MainWindow window) {
        Menu menu = new Menu(Text.of("header.recent"));
        menu.setId("recent");
        menu.parentPopupProperty()
                .addListener((property, was, popup) -> Optional.ofNullable(popup)
                        .ifPresent(it -> it.setOnShowing(event -> {
                            menu.getItems()
                                    .setAll(window.preferences().recentFiles().stream()
                                            .filter(File::exists)
                                            .map(file -> MenuItems.plain(
                                                    file.getName() + "  –  " + file.getParent(),
                                                    () -> window.opener().open(file)))
                                            .toList());
                            menu.setDisable(menu.getItems().isEmpty());
                        })));
        return menu;
    }

    private static void copyAsStep(MainWindow window) {
        Optional<File> folder =
                window.navigator().position().lesson().source().file().map(File::getParentFile);
        String step = StepWriter.write(window.lab().scene(), window.lab().presentation(), folder);
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, step));
        window.bar().mention(Text.of("step.copied"));
    }
}
