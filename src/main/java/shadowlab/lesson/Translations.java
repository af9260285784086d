package shadowlab.lesson;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;
import shadowlab.text.ShaderComments;
import shadowlab.text.Stamp;

/** The translations of all the files that one reading takes words from. */
public final class Translations {
    private final Map<Source, Translation> ofFile = new LinkedHashMap<>();
    private final boolean isUsed;

    Translations() {
        this(true);
    }

    private Translations(boolean isUsed) {
        this.isUsed = isUsed;
    }

    /** Gives every passage as it is written. */
    static Translations none() {
        return new Translations(false);
    }

    /** Of the glossary and of the faults, which belong to no lesson. */
    public static List<Translation> ofReference() {
        return Stream.concat(Stream.of(Glossary.FILE), Faults.files())
                .flatMap(file -> of(file).stream())
                .toList();
    }

    /** Those that a lesson needs, or a glossary, or a technique's faults. */
    public static List<Translation> of(Source file) {
        Translations words = new Translations();
        switch (file.fileName()) {
            case "glossary.yaml" -> Glossary.read(file, words);
            case "faults.yaml" -> Faults.entriesOf(file).forEach(entry -> Faults.wordsOf(entry, words));
            default -> {
                return new ReadLog().during(new LessonReader(file)::read).translations();
            }
        }
        return words.all();
    }

    List<Translation> all() {
        return List.copyOf(ofFile.values());
    }

    Passage of(String key, Passage original) {
        return isUsed
                ? ofFile.computeIfAbsent(original.place().source(), Translation::new)
                        .of(key, original)
                : original;
    }

    Passage of(Yaml value) {
        return of(value.path(), Passage.of(value));
    }

    /** For words that are not Markdown. */
    String line(Yaml value) {
        return of(value).inOneLine();
    }

    /** Of an entry whose key is itself for people to read. */
    String name(Yaml entry) {
        return of(entry.path(), new Passage(entry.key(), entry.place())).inOneLine();
    }

    /** A list of words is one passage, since another language may have more of them, or fewer. */
    List<String> list(Yaml list) {
        String joined = list.items().stream().map(Yaml::text).collect(Collectors.joining(", "));
        return Stream.of(of(list.path(), new Passage(joined, list.place()))
                        .inOneLine()
                        .split("\\s*[,，、]\\s*"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** A comment goes by its own stamp, so that it is translated once, however many steps show it. */
    String code(String code, SourceLine place) {
        return ShaderComments.translated(
                code,
                comment -> of("comments/" + Stamp.of(comment), new Passage(comment, place))
                        .inOneLine());
    }

    /** The file that a translation was made from, which its pictures are named from. Any other file stands for itself. */
    Source originalOf(Source file) {
        return ofFile.values().stream()
                .filter(translation -> translation.source().equals(file))
                .map(Translation::original)
                .findFirst()
                .orElse(file);
    }
}
