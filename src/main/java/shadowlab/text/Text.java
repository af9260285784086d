package shadowlab.text;

import java.util.Collection;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every word that the program itself says, in the current {@link Language}. Keep a key, and not its text, in a constant. */
public final class Text {
    private static final Pattern PLACEHOLDER = Pattern.compile("( ?)\\{(\\d)}( ?)");

    private Text() {}

    public static ResourceBundle bundle() {
        return Catalogue.of(Language.current());
    }

    /** The text under a key, with {0}, {1} and so on filled in. Quotes and other braces are plain text. */
    public static String of(String key, Object... values) {
        return in(Language.current(), key, values);
    }

    public static String in(Language language, String key, Object... values) {
        String text = Catalogue.of(language).getString(key);
        return values.length == 0
                ? text
                : PLACEHOLDER.matcher(text).replaceAll(found -> Matcher.quoteReplacement(filled(found, text, values)));
    }

    /** Chinese has a space beside a number or a Latin name, but none between its own words. */
    private static String filled(MatchResult found, String text, Object[] values) {
        int index = Integer.parseInt(found.group(2));
        if (index >= values.length) {
            return found.group();
        }
        String value = String.valueOf(values[index]);
        return gap(text.substring(0, found.start()), found.group(1), value)
                + value
                + gap(value, found.group(3), text.substring(found.end()));
    }

    private static String gap(String before, String space, String after) {
        boolean joins = !before.isEmpty()
                && !after.isEmpty()
                && CjkText.isWide(before.codePointBefore(before.length()))
                && CjkText.isWide(after.codePointAt(0));
        return joins ? "" : space;
    }

    public static String orElse(String key, String fallback) {
        return bundle().containsKey(key) ? of(key) : fallback;
    }

    /** Such as: a, b, c. */
    public static String list(Collection<String> items) {
        return String.join(of("join.list"), items);
    }

    /** One after another. Empty ones are left out. */
    public static String sentences(String... sentences) {
        return Stream.of(sentences).filter(it -> !it.isEmpty()).collect(Collectors.joining(of("join.sentences")));
    }
}
