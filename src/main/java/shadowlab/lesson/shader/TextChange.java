package shadowlab.lesson.shader;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;
import shadowlab.text.Text;

/**
 * A change to a shader's text.
 *
 * @param old some text that it has; {@code ...} stands for anything, and any white space for any other
 */
public record TextChange(String old, String replacement, SourceLine place) {

    /** From a list of pairs. */
    public static List<TextChange> allOf(Yaml list) {
        return list.items().stream()
                .map(pair -> {
                    List<Yaml> both = pair.items();
                    if (both.size() != 2 || both.get(0).text().isBlank()) {
                        throw pair.error(Text.of("task.notPair"));
                    }
                    return new TextChange(both.get(0).text(), both.get(1).text(), pair.place());
                })
                .toList();
    }

    /** In order, and each at the first place where it fits. Throws {@link BadInput} if one fits nowhere. */
    public static String applyAll(List<TextChange> changes, String text) {
        String changed = text;
        for (TextChange change : changes) {
            changed = change.applyTo(changed);
        }
        return changed;
    }

    private String applyTo(String text) {
        int start = -1;
        int end = 0;
        for (String part : old.split("\\.\\.\\.", -1)) {
            Matcher found = Pattern.compile(Stream.of(part.strip().split("\\s+"))
                            .map(Pattern::quote)
                            .collect(Collectors.joining("\\s++")))
                    .matcher(text);
            if (!found.find(end)) {
                throw place.error(Text.of("task.nothingToChange", old.strip()));
            }
            start = start < 0 ? found.start() : start;
            end = found.end();
        }
        // A line that is taken out leaves no gap.
        String before = text.substring(0, start);
        boolean wholeLine = replacement.isEmpty()
                && before.stripTrailing().length() <= before.lastIndexOf('\n')
                && text.startsWith("\n", end);
        return (wholeLine ? before.substring(0, before.lastIndexOf('\n')) : before) + replacement + text.substring(end);
    }
}
