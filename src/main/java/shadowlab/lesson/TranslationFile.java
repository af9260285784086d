package shadowlab.lesson;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shadowlab.error.BadInput;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.text.Language;
import shadowlab.text.Spelling;
import shadowlab.text.Stamp;
import shadowlab.text.Text;

/** A translation as it is stored: each passage under a heading with its key, and the stamp of the words that it translates. */
record TranslationFile(Source source, List<String> preface, Map<String, Entry> entries, List<BadInput> faults) {
    private static final Pattern HEADING = Pattern.compile("[#＃]{2}(?![#＃])\\h*(.+?)(?:\\h*[@＠](\\w+))?\\h*$");
    private static final Pattern ORIGINAL = Pattern.compile("(?s)\\A\\s*(?:<!-- original(?: @(\\w+))?(.*?)-->)?\\s*");
    private static final Pattern COMMENTS = Pattern.compile("(?s)\\A\\s*+(?:<!--.*?-->\\s*+)*+");

    /** The stamp is empty in one that has just been written or revised. */
    record Entry(String key, String stamp, Passage words, SourceLine heading) {}

    /** In a folder that is named after the language, beside the original. */
    static Source sourceFor(Source original, Language language) {
        String name = OpenedFile.isLesson(original) ? Lesson.nameOf(original) : original.fileName();
        String path = language.code() + "/" + name + ".md";
        // A neighbour on the disk is searched for by its name, which would find the original itself.
        return original instanceof Source.OnDisk disk
                ? new Source.OnDisk(new File(disk.path().getParentFile(), path))
                : original.neighbour(path);
    }

    /** With no such file, it has no entries. */
    static TranslationFile read(Source source) {
        TranslationFile file = new TranslationFile(source, new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
        try {
            file.readAll(source.exists() ? source.text(1).lines().toList() : List.of());
        } catch (BadInput unreadable) {
            file.faults.add(unreadable);
        }
        return file;
    }

    Optional<Entry> find(String key) {
        return Optional.ofNullable(entries.get(plain(key)));
    }

    static String plain(String key) {
        return Spelling.plain(key).toLowerCase(Locale.ROOT);
    }

    /** Any original is shown in a comment, for whoever translates it. The comment has a stamp too, to tell if it is typed into. */
    static String written(String key, String stamp, Optional<String> original, String words) {
        return "## " + key + (stamp.isEmpty() ? "" : " @" + stamp) + "\n"
                + original.map(text -> text.strip().replace("-->", "-- >"))
                        .map(text -> "<!-- original @" + Stamp.of(text) + "\n" + text + "\n-->\n")
                        .orElse("")
                + (words.isEmpty() ? "" : words + "\n");
    }

    private void readAll(List<String> lines) {
        int[] headings = IntStream.range(0, lines.size())
                .filter(i -> HEADING.matcher(lines.get(i)).matches())
                .toArray();
        String before = String.join("\n", lines.subList(0, headings.length == 0 ? lines.size() : headings[0]));
        String stray = COMMENTS.matcher(before).replaceFirst("");
        if (!stray.isEmpty()) {
            faults.add(new SourceLine(source, 1 + linesBefore(stray, before)).error(Text.of("translation.preface")));
        }
        if (stray.startsWith("---")) {
            // It is a whole lesson of the same name, whose headings are no keys.
            return;
        }
        if (!before.isBlank()) {
            preface.add(before.strip() + "\n");
        }
        for (int i = 0; i < headings.length; i++) {
            int end = i + 1 < headings.length ? headings[i + 1] : lines.size();
            add(lines.subList(headings[i], end), new SourceLine(source, headings[i] + 1));
        }
    }

    private static int linesBefore(String end, String whole) {
        return (int) whole.chars()
                .limit(whole.length() - end.length())
                .filter(c -> c == '\n')
                .count();
    }

    private void add(List<String> lines, SourceLine place) {
        String key = HEADING.matcher(lines.get(0)).replaceFirst("$1");
        String stamp = HEADING.matcher(lines.get(0)).replaceFirst("$2");
        String body = String.join("\n", lines.subList(1, lines.size()));
        String words = ORIGINAL.matcher(body).replaceFirst("");
        Matcher original = ORIGINAL.matcher(body);
        if (original.lookingAt()
                && original.group(1) != null
                && !original.group(1).equals(Stamp.of(original.group(2)))) {
            faults.add(place.error(Text.of("translation.inComment", key)));
        }
        Entry entry = new Entry(
                key, stamp, new Passage(words.stripTrailing(), place.plus(1 + linesBefore(words, body))), place);
        if (entries.putIfAbsent(plain(key), entry) != null) {
            faults.add(place.error(Text.of("translation.twice", key)));
        }
    }
}
