package shadowlab.lesson;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import shadowlab.collections.Lists;
import shadowlab.io.Source;
import shadowlab.io.yaml.Yaml;
import shadowlab.text.Text;

/**
 * Gives out the names that one lesson's progress is stored under. A step, a task or a choice goes by its {@code id}, or
 * else by a digest of its words, and never by its number, so that no edit hands one step's ticks to another.
 */
final class ProgressIds {
    private static final String BUILT_IN = "course:";
    private static final String ON_DISK = "file:";

    /** Sets an id apart from a digest, and from the words that {@link Progress} adds to a name. */
    private static final String GIVEN = "#";

    static final int LONGEST_ID = 60;

    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_.-]{1," + LONGEST_ID + "}");

    private final Name lesson;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> renames = new LinkedHashMap<>();

    /** A stored name first, and then the names that it had before it or its parents were given ids. */
    record Name(List<String> spellings) {
        String stored() {
            return spellings.get(0);
        }
    }

    ProgressIds(Source source) {

        lesson = new Name(List.of(lesson(source).replaceFirst("/$", "")));
    }

    /** The names of its steps begin with it. No path holds two slashes, so no other lesson's name does. */
    static String lesson(Source source) {
        return source.file().map(file -> ON_DISK + file.getPath()).orElseGet(() -> BUILT_IN + source.name()) + "//";
    }

    static Source source(String lessonId) {
        String name = lessonId.replaceFirst("^\\w+:", "").replaceFirst("//$", "");
        return lessonId.startsWith(BUILT_IN) ? new Source.BuiltIn(name) : Source.onDisk(name);
    }

    /** The file that a step comes from, which in a playlist is not the playlist's. */
    static Source sourceOfStep(String stepId) {
        return source(stepId.substring(0, stepId.lastIndexOf("//")));
    }

    static String lastPart(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    static String digest(String text) {
        byte[] bytes = text.strip().replaceAll("\\s+", " ").getBytes(StandardCharsets.UTF_8);
        return UUID.nameUUIDFromBytes(bytes).toString().replace("-", "").substring(0, 12);
    }

    /** For a shader that several steps of the lesson work on. */
    String ofText(String name) {
        return lesson.stored() + "/text " + name;
    }

    boolean isFirstUse(String text) {
        return taken.add(text);
    }

    Name step(Yaml block, String words) {
        return within(lesson, block, words);
    }

    /** For a task in a step, or a choice in a question, by the {@code id} in its block if that has one. */
    Name within(Name parent, Yaml block, String... words) {
        Optional<Yaml> id = block.find("id");
        Name name = within(parent, id.map(ProgressIds::checked), words);
        if (id.isPresent() && !taken.add(name.stored())) {
            throw id.get().error(Text.of("lessonFile.idTwice", id.get().text()));
        }
        return name;
    }

    Name within(Name parent, Optional<String> id, String... words) {
        List<String> own =
                Lists.concat(id.map(GIVEN::concat).stream().toList(), List.of(digest(String.join("\n", words))));
        Name name = new Name(parent.spellings().stream()
                .flatMap(above -> own.stream().map(part -> above + "/" + part))
                .toList());
        name.spellings().stream().skip(1).forEach(former -> renames.put(former, name.stored()));
        return name;
    }

    /** From each name that progress may have been stored under, to the present one. */
    Map<String, String> renames() {
        return Collections.unmodifiableMap(renames);
    }

    static String checked(Yaml id) {
        if (!ID.matcher(id.text()).matches()) {
            throw id.wrong(Text.of("lessonFile.badId"));
        }
        return id.text().toLowerCase(Locale.ROOT);
    }
}
