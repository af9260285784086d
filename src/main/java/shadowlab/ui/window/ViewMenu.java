package shadowlab.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import shadowlab.figure.Theme;
import shadowlab.presentation.DisplayOptions;
import shadowlab.text.Keyword;
import shadowlab.text.Language;
import shadowlab.text.Text;

/** The View menu, made afresh each time that it opens, so that its ticks are true. */
final class ViewMenu {
    private ViewMenu() {}

    static List<MenuItem> items(MainWindow window) {
        Appearance appearance = window.appearance();
        DisplayOptions display = window.lab().display();
        List<MenuItem> items = new ArrayList<>(List.of(
                window.keys().item("present"),
                window.keys().item("course"),
                window.keys().item("goTo"),
                window.keys().item("code"),
                window.keys().item("edit"),
                new SeparatorMenuItem()));
        Stream.of(Theme.values())
                .forEach(theme -> items.add(ticked(
                        Text.of("header.theme." + Keyword.of(theme)),
                        display.theme() == theme,
                        () -> appearance.setTheme(theme))));
        items.add(new SeparatorMenuItem());
        Appearance.SIZES.forEach(size -> items.add(
                ticked(Text.of("header.size", size), appearance.size() == size, () -> appearance.setSize(size))));
        items.add(new SeparatorMenuItem());
        Appearance.REMEMBERED.forEach(option -> items.add(ticked(
                Text.of("header." + Keyword.of(option)),
                display.has(option),
                () -> appearance.set(option, !display.has(option)))));
        items.add(new SeparatorMenuItem());
        Language.ALL.forEach(language -> items.add(ticked(
                LanguageSwitch.label(language),
                language.equals(Language.current()),
                () -> LanguageSwitch.to(language, window))));
        return items;
    }

    private static MenuItem ticked(String text, boolean on, Runnable action) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setSelected(on);
        item.setOnAction(event -> action.run());
        return item;
    }
}
