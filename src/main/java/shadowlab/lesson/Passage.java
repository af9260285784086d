package shadowlab.lesson;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;

/** Some words of a lesson or of its translation, as they are written, and where. */
record Passage(String text, SourceLine place) {
    private static final Pattern LIVE_PART = Pattern.compile("]\\(\\s*([^)\\s]+)|\\\\(?:value|term)\\{[^}]*}");

    private static final Pattern NOT_WORDS = Pattern.compile("\\$[^$]*\\$|`[^`]*`|]\\([^)]*\\)");

    static Passage of(Yaml value) {
        return new Passage(value.text(), value.place());
    }

    /** Numbers, maths and code alone need no translation. */
    boolean hasWords() {
        return text.contains("\\text")
                || NOT_WORDS.matcher(text).replaceAll("").codePoints().anyMatch(Character::isLetter);
    }

    /** Its links, pictures and live values, which a translation must keep. */
    Set<String> liveParts() {
        return LIVE_PART
                .matcher(MarkdownNormaliser.withPlainSpans(text))
                .results()
                .map(part ->
                        part.group(1) == null ? part.group() : part.group(1).replace('：', ':'))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** For a title or a label. */
    String inOneLine() {
        return text.strip().replaceAll("\\s*\n\\s*", " ");
    }
}
