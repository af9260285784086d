package shadowlab.ui.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import shadowlab.debugger.Vocabulary;

/** The style classes of an effect file's characters. */
final class Highlighter {

    private static final Pattern TOKEN = Pattern.compile(
            "(?<comment>//[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z))|(?<directive>#[^\\n/]*+)|(?<literal>\\.?\\d[\\w.]*+)|\\w++|\\n|[^\\w\\n/#.]++|.");
    private static final Pattern QUOTED = Pattern.compile("'(\\w+)'");

    private Highlighter() {}

    /**
     * Lines are counted from 1.
     *
     * @param errors the cause for each line that has one; the word that it quotes is underlined, or else the whole line
     */
    static StyleSpans<Collection<String>> spans(String text, Map<Integer, String> errors, Set<Integer> skipped) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<Collection<String>>().add(List.of(), 0);
        List<String> lines = text.lines().toList();
        int line = 1;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String word = token.group();
            List<String> classes = new ArrayList<>(List.of(skipped.contains(line) ? "skipped" : kindOf(token)));
            if (errors.containsKey(line)
                    && !word.isBlank()
                    && token.group("comment") == null
                    && isBlamed(word, errors.getOrDefault(line, ""), lines.get(line - 1))) {
                classes.add("error");
            }
            spans.add(classes, word.length());
            line += (int) word.chars().filter(c -> c == '\n').count();
        }
        return spans.create();
    }

    private static boolean isBlamed(String word, String cause, String line) {
        return QUOTED.matcher(cause)
                .results()
                .findFirst()
                .map(found -> found.group(1))
                .filter(quoted -> !line.strip().startsWith("#")
                        && List.of(line.split("\\W+")).contains(quoted))
                .map(word::equals)
                .orElse(true);
    }

    private static String kindOf(Matcher token) {
        String word = token.group();
        if (Vocabulary.KEYWORDS.contains(word) || Vocabulary.TYPES.contains(word)) {
            return "keyword";
        }
        return Stream.of("comment", "directive", "literal")
                .filter(group -> token.group(group) != null)
                .findFirst()
                .orElse(Vocabulary.BUILT_IN.contains(word) ? "built-in" : "plain");
    }
}
