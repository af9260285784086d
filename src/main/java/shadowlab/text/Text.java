package shadowlab.text;

import java.util.ResourceBundle;

/** The words on the screen, which live in {@code text.properties} so that they can be translated. */
public final class Text {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("shadowlab.text");

    private Text() {}

    public static ResourceBundle bundle() {
        return BUNDLE;
    }

    /** The text under a key, with {0}, {1} and so on filled in. Quotes and other braces are plain text. */
    public static String of(String key, Object... values) {
        String text = BUNDLE.getString(key);
        for (int i = values.length - 1; i >= 0; i--) {
            text = text.replace("{" + i + "}", String.valueOf(values[i]));
        }
        return text;
    }

    public static String orElse(String key, String fallback) {
        return BUNDLE.containsKey(key) ? BUNDLE.getString(key) : fallback;
    }
}
