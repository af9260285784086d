package shadowlab.ui.window;

import javafx.scene.control.MenuItem;
import shadowlab.text.Text;

/** Makes the entries of menus. */
final class MenuItems {
    private MenuItems() {}

    /** Its words are under {@code header.} and its name. */
    static MenuItem named(String name, Runnable action) {
        MenuItem item = plain(Text.of("header." + name), action);
        item.setId(name);
        return item;
    }

    /** For text that may come from a file, in which an underscore is only itself. */
    static MenuItem plain(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }
}
