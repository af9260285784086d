package shadowlab.ui.window;

import java.util.List;
import java.util.stream.Stream;
import shadowlab.figure.Theme;
import shadowlab.presentation.DisplayOptions;
import shadowlab.storage.Preferences;
import shadowlab.text.Keyword;
import shadowlab.ui.state.Lab;

/** The theme, the size of text and the other choices of the View menu, which are remembered between runs. */
public final class Appearance {
    static final List<Integer> SIZES = List.of(100, 115, 130, 150);
    static final List<DisplayOptions.Option> REMEMBERED = List.of(
            DisplayOptions.Option.ALL_BUTTONS, DisplayOptions.Option.NO_ANIMATION, DisplayOptions.Option.SOFTWARE);

    private final Lab lab;
    private final Preferences preferences;
    private final ZoomPane zoom;

    Appearance(Lab lab, Preferences preferences, ZoomPane zoom) {
        this.lab = lab;
        this.preferences = preferences;
        this.zoom = zoom;
    }

    /** Once the window has its scene. */
    void restore() {
        REMEMBERED.forEach(option -> lab.set(option, Boolean.parseBoolean(preferences.get(Keyword.of(option), ""))));
        wear(themeIn(preferences));
    }

    static Theme themeIn(Preferences preferences) {
        return Stream.of(Theme.values())
                .filter(theme -> Keyword.of(theme).equals(preferences.get("theme", "")))
                .findFirst()
                .orElse(Theme.LIGHT);
    }

    public void setTheme(Theme theme) {
        preferences.set("theme", Keyword.of(theme));
        wear(theme);
    }

    void set(DisplayOptions.Option option, boolean on) {
        preferences.set(Keyword.of(option), String.valueOf(on));
        lab.set(option, on);
    }

    /** In per cent. */
    public int size() {
        return SIZES.stream()
                .filter(size -> size.toString().equals(preferences.get("size", "")))
                .findFirst()
                .orElse(SIZES.get(0));
    }

    public void setSize(int size) {
        preferences.set("size", String.valueOf(size));
        lab.refresh();
    }

    void stepSize(int steps) {
        setSize(SIZES.get(Math.max(0, Math.min(SIZES.size() - 1, SIZES.indexOf(size()) + steps))));
    }

    private void wear(Theme theme) {
        lab.setDisplay(lab.display().withTheme(theme));
        Stylesheets.apply(theme, zoom.getScene());
    }
}
