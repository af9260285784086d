package shadowlab.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;
import shadowlab.text.CjkText;
import shadowlab.text.PerLanguage;
import shadowlab.text.Text;

/** The symbols and terms in {@code lessons/glossary.yaml}. */
public final class Glossary {
    static final Source FILE = new Source.BuiltIn("lessons/glossary.yaml");

    private static final PerLanguage<List<Entry>> ALL = new PerLanguage<>(() -> read(FILE, new Translations()));

    /** The longest comes first, so that "shadow map" is not taken for "shadow". */
    private static final PerLanguage<Pattern> WORDS = new PerLanguage<>(() -> Pattern.compile(
            all().stream()
                    .flatMap(entry -> entry.words().stream())
                    .sorted(Comparator.comparing(String::length).reversed())
                    .map(Glossary::patternOf)
                    .collect(Collectors.joining("|")),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));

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

    /** In the file's order. */
    public static List<Entry> all() {
        return ALL.get();
    }

    /** That of a name, or else that of the nearest whole that it is a part of: {@code L} for {@code L.x}. */
    public static Optional<Entry> forName(String name) {
        return all().stream()
                .filter(entry -> entry.names().contains(name))
                .findFirst()
                .or(() -> name.contains(".") ? forName(name.substring(0, name.lastIndexOf('.'))) : Optional.empty());
    }

    /** The whole text, cut wherever a term begins or ends. */
    public static List<TextRun> termsIn(String text) {
        List<TextRun> stretches = new ArrayList<>();
        int from = 0;
        for (Matcher found = WORDS.get().matcher(text); found.find(); from = found.end()) {

            stretches.add(new TextRun(text.substring(from, found.start()), Optional.empty()));
            stretches.add(new TextRun(found.group(), entryOf(found.group())));
        }
        stretches.add(new TextRun(text.substring(from), Optional.empty()));
        return stretches;
    }

    /** A word of an alphabet must stand alone, and may be in the plural. Chinese has neither spaces nor plurals. */
    private static String patternOf(String word) {
        String letter = "[\\p{L}\\p{N}_&&[^" + CjkText.LETTER + "]]";
        return (CjkText.isWide(word.codePointAt(0)) ? "" : "(?<!" + letter + ")")
                + Pattern.quote(word)
                + (CjkText.isWide(word.codePointBefore(word.length()))
                        ? ""
                        : "(?:" + Text.of("language.plural") + ")?(?!" + letter + ")");
    }

    /** That of the longest word that the text begins with. */
    private static Optional<Entry> entryOf(String text) {
        return all().stream()
                .flatMap(entry -> entry.words().stream().map(word -> Map.entry(word, entry)))
                .filter(it ->
                        text.regionMatches(true, 0, it.getKey(), 0, it.getKey().length()))
                .max(Comparator.comparingInt(it -> it.getKey().length()))
                .map(Map.Entry::getValue);
    }

    static List<Entry> read(Source file, Translations words) {
        return Yaml.parse(file.text(1), file.fileName(), new SourceLine(file, 1)).entries().stream()
                .map(entry -> read(entry, words))
                .toList();
    }

    private static Entry read(Yaml entry, Translations words) {
        entry.withKeys("is", "words", "names", "step");
        return new Entry(
                words.name(entry),
                words.line(entry.get("is")),
                entry.find("words").map(words::list).orElse(List.of()),
                texts(entry, "names"),
                entry.get("step").text());
    }

    private static List<String> texts(Yaml entry, String key) {
        return entry.itemsOf(key).stream().map(Yaml::text).toList();
    }
}
