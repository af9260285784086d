package shadowlab.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;

/** The symbols and terms in {@code lessons/glossary.yaml}. */
public final class Glossary {
    private static final Source FILE = new Source.BuiltIn("lessons/glossary.yaml");

    /** In the file's order. */
    public static final List<Entry> ALL =
            Yaml.parse(FILE.text(1), "the glossary", new SourceLine(FILE, 1)).entries().stream()
                    .map(Glossary::read)
                    .toList();

    /** The longest comes first, so that "shadow map" is not taken for "shadow". */
    private static final Pattern WORDS = Pattern.compile(
            ALL.stream()
                    .flatMap(entry -> entry.words().stream())
                    .sorted(Comparator.comparing(String::length).reversed())
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|", "\\b(", ")(?:e?s)?\\b")),
            Pattern.CASE_INSENSITIVE);

    /**
     * A symbol or a term.
     *
     * @param words those that stand for it in a lesson's text
     * @param names the marks, readouts and parameters that stand for it
     * @param step the one that teaches it, as its lesson's number and its id, such as 2/solve-for-d
     */
    public record Entry(String term, String meaning, List<String> words, List<String> names, String step) {
        public Progress.Bookmark taughtAt() {
            return new Progress.Bookmark(lesson().lesson().get(), index());
        }

        /** Such as 2.3. */
        public String stepNumber() {
            return step.substring(0, step.indexOf('/')) + "." + (index() + 1);
        }

        private LessonSummary lesson() {
            return Course.summary(
                    Course.find(step.substring(0, step.indexOf('/'))).orElseThrow());
        }

        private int index() {
            return lesson().stepIds().stream()
                    .map(ProgressIds::lastPart)
                    .toList()
                    .indexOf("#" + step.substring(step.indexOf('/') + 1));
        }
    }

    /** It has an entry if it is a term. */
    public record TextRun(String text, Optional<Entry> entry) {}

    private Glossary() {}

    /** That of a name, or else that of the nearest whole that it is a part of: {@code L} for {@code L.x}. */
    public static Optional<Entry> forName(String name) {
        return ALL.stream()
                .filter(entry -> entry.names().contains(name))
                .findFirst()
                .or(() -> name.contains(".") ? forName(name.substring(0, name.lastIndexOf('.'))) : Optional.empty());
    }

    /** The whole text, cut wherever a term begins or ends. */
    public static List<TextRun> termsIn(String text) {
        List<TextRun> stretches = new ArrayList<>();
        int from = 0;
        for (Matcher found = WORDS.matcher(text); found.find(); from = found.end()) {
            String word = found.group(1).toLowerCase(Locale.ROOT);
            stretches.add(new TextRun(text.substring(from, found.start()), Optional.empty()));
            stretches.add(new TextRun(
                    found.group(),
                    ALL.stream().filter(entry -> entry.words().contains(word)).findFirst()));
        }
        stretches.add(new TextRun(text.substring(from), Optional.empty()));
        return stretches;
    }

    private static Entry read(Yaml entry) {
        entry.withKeys("is", "words", "names", "step");
        return new Entry(
                entry.key(),
                entry.get("is").text(),
                texts(entry, "words"),
                texts(entry, "names"),
                entry.get("step").text());
    }

    private static List<String> texts(Yaml entry, String key) {
        return entry.itemsOf(key).stream().map(Yaml::text).toList();
    }
}
