package shadowlab.ui.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.application.Application;
import shadowlab.figure.Palette;
import shadowlab.figure.Theme;
import shadowlab.scene.parameter.Concept;
import shadowlab.text.Keyword;

/** Dresses a scene in a theme. The colours that pictures share with the stylesheet are handed to it from {@link Theme}. */
final class Stylesheets {
    private Stylesheets() {}

    /** The controls' own, which is the slow one to read. */
    static void load(Theme theme) {
        String sheet = (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    static void apply(Theme theme, javafx.scene.Scene scene) {
        load(theme);
        String encoded = Base64.getEncoder().encodeToString((colours(theme) + font()).getBytes(StandardCharsets.UTF_8));
        scene.getStylesheets()
                .setAll("data:text/css;base64," + encoded, file("shadowlab"), file("theme-" + Keyword.of(theme)));
    }

    /** For the whole window, and for the words that stand among code. */
    private static String font() {
        return ".root, .listing .remark, .line-values > .value { -fx-font-family: \"" + WindowStage.fontFamily()
                + "\"; }";
    }

    private static String file(String name) {
        return String.valueOf(Stylesheets.class.getResource("/fxml/" + name + ".css"));
    }

    private static String colours(Theme theme) {
        Map<String, java.awt.Color> colours = new TreeMap<>(Map.of(
                "paper",
                theme.paper(),
                "veil",
                Palette.faded(theme.paper(), 0.9),
                "color-fg-default",
                theme.ink(),
                "color-fg-muted",
                theme.muted(),
                "sky-top",
                theme.skyTop(),
                "sky-bottom",
                theme.skyBottom()));
        for (Concept concept : Concept.values()) {
            String name = "of-" + Keyword.of(concept);
            colours.put(name, theme.mark(concept));
            colours.put(name + "-text", theme.text(concept));
            colours.put(name + "-glow", theme.glow(concept));
        }
        return colours.entrySet().stream()
                .map(colour -> "-" + colour.getKey() + ": " + Palette.hex(colour.getValue()) + ";")
                .collect(Collectors.joining("", ".root {", "}"));
    }
}
