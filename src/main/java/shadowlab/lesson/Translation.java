package shadowlab.lesson;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.io.AtomicFile;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.text.Language;
import shadowlab.text.Stamp;
import shadowlab.text.Text;

/** The words of one file in the current language. It notes each passage that it is asked for, and so knows what it lacks. */
public final class Translation {
    private final Source original;
    private final TranslationFile file;
    private final Map<String, Passage> asked = new LinkedHashMap<>();

    Translation(Source original) {
        this.original = original;
        file = TranslationFile.read(TranslationFile.sourceFor(original, Language.current()));
    }

    public Source original() {
        return original;
    }

    public Source source() {
        return file.source();
    }

    /** The original itself, unless the translation of it is sound and up to date. */
    Passage of(String key, Passage words) {
        if (!words.hasWords()) {
            return words;
        }
        asked.put(key, words);
        return file.find(key)
                .filter(entry -> faultOf(entry, words).isEmpty())
                .map(TranslationFile.Entry::words)
                .orElse(words);
    }

    /** Once the original has been read: what is missing, left over, out of date, or without a live part. */
    public List<BadInput> faults() {
        if (!file.faults().isEmpty() && file.entries().isEmpty()) {
            return file.faults();
        }
        List<BadInput> faults = new ArrayList<>(file.faults());
        asked.forEach((key, words) -> file.find(key)
                .map(entry -> faultOf(entry, words).or(() -> unstamped(entry)).map(entry.heading()::error))
                .orElseGet(() -> Optional.of(words.place().error(Text.of("translation.absent", key, source().name()))))
                .ifPresent(faults::add));
        leftOver().forEach(entry -> faults.add(entry.heading().error(Text.of("translation.leftOver", entry.key()))));
        return faults;
    }

    /** How many passages are shown in the original's words. */
    public long untranslated() {
        return asked.entrySet().stream()
                .filter(it -> file.find(it.getKey())
                        .filter(entry -> faultOf(entry, it.getValue()).isEmpty())
                        .isEmpty())
                .count();
    }

    /** The reader of a lesson that changes its language half way should be told why. */
    void warnIfPartial() {
        file.faults().forEach(ReadLog::warn);
        if (!file.entries().isEmpty() && untranslated() > 0) {
            ReadLog.warn(source(), Text.of("translation.partial", untranslated()));
        }
    }

    public int passages() {
        return asked.size();
    }

    /** Writes the file with a heading for every passage, and with the original wherever there is work to do. No words are dropped. */
    public void update() {
        if (!file.faults().isEmpty()) {
            throw BadInput.all(file.faults());
        }
        followChangedKeys();
        List<String> parts = new ArrayList<>(file.preface());
        asked.forEach((key, words) -> parts.add(updated(key, words)));
        leftOver()
                .filter(entry -> !entry.words().text().isEmpty())
                .forEach(entry -> parts.add(TranslationFile.written(
                        entry.key(),
                        entry.stamp(),
                        Optional.empty(),
                        entry.words().text())));
        File out = source().file().orElseThrow();
        out.getParentFile().mkdirs();
        AtomicFile.write(out, String.join("\n", parts));
    }

    /** Words that are left over go to a passage with none, if they were written for the same original. */
    private void followChangedKeys() {
        List<TranslationFile.Entry> spare = leftOver()
                .filter(entry -> !entry.words().text().isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        asked.forEach((key, words) -> spare.stream()
                .filter(entry -> entry.stamp().equals(Stamp.of(words.text()))
                        && translated(key).isEmpty())
                .findFirst()
                .ifPresent(entry -> {
                    spare.remove(entry);
                    file.entries().remove(TranslationFile.plain(entry.key()));
                    file.entries()
                            .put(
                                    TranslationFile.plain(key),
                                    new TranslationFile.Entry(key, entry.stamp(), entry.words(), entry.heading()));
                }));
    }

    private Optional<TranslationFile.Entry> translated(String key) {
        return file.find(key).filter(entry -> !entry.words().text().isEmpty());
    }

    private String updated(String key, Passage words) {
        Optional<TranslationFile.Entry> entry = translated(key);
        boolean isDone = entry.filter(it -> faultOf(it, words).isEmpty()).isPresent();
        return TranslationFile.written(
                key,
                entry.map(TranslationFile.Entry::stamp)
                        .filter(stamp -> !stamp.isEmpty())
                        .orElse(Stamp.of(words.text())),
                Optional.of(words.text()).filter(text -> !isDone),
                entry.map(it -> it.words().text()).orElse(""));
    }

    private Stream<TranslationFile.Entry> leftOver() {
        Set<String> keys = asked.keySet().stream().map(TranslationFile::plain).collect(Collectors.toSet());
        return file.entries().values().stream().filter(entry -> !keys.contains(TranslationFile.plain(entry.key())));
    }

    private static Optional<String> unstamped(TranslationFile.Entry entry) {
        return Optional.of(Text.of("translation.unstamped", entry.key()))
                .filter(it -> entry.stamp().isEmpty());
    }

    /** An added live part is a fault too: a value could give an answer away, and a link changes what the step shows. */
    private static Optional<String> faultOf(TranslationFile.Entry entry, Passage words) {
        if (entry.words().text().isEmpty()) {
            return Optional.of(Text.of("translation.empty", entry.key()));
        }
        if (!entry.stamp().isEmpty() && !entry.stamp().equals(Stamp.of(words.text()))) {
            return Optional.of(Text.of("translation.stale", entry.key(), Stamp.of(words.text())));
        }
        Set<String> wanted = words.liveParts();
        Set<String> given = entry.words().liveParts();
        return beyond(wanted, given)
                .map(parts -> Text.of("translation.dropped", entry.key(), parts))
                .or(() -> beyond(given, wanted).map(parts -> Text.of("translation.added", entry.key(), parts)));
    }

    private static Optional<String> beyond(Set<String> parts, Set<String> others) {
        return Optional.of(Text.list(
                        parts.stream().filter(part -> !others.contains(part)).toList()))
                .filter(list -> !list.isEmpty());
    }
}
