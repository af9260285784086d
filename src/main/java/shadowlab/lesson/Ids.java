package shadowlab.lesson;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import shadowlab.files.Source;

/**
 * The names that progress is stored under. They follow from what a step says and never from its number, so that no
 * edit hands one step's ticks to another.
 */
final class Ids {
    private static final String BUILT_IN = "course:";
    private static final String ON_DISK = "file:";

    private Ids() {}

    /** The names of its steps begin with it. No path holds two slashes, so no other lesson's name does. */
    static String lesson(Source source) {
        return source.file().map(file -> ON_DISK + file.getPath()).orElseGet(() -> BUILT_IN + source.name()) + "//";
    }

    static Source source(String lessonId) {
        String name = lessonId.replaceFirst("^\\w+:", "").replaceFirst("//$", "");
        return lessonId.startsWith(BUILT_IN) ? new Source.BuiltIn(name) : Source.onDisk(name);
    }

    /** By its title; or by all of its text, where another step has the same title. */
    static String step(Source lesson, String title, List<String> allTitles, Supplier<String> text) {
        return lesson(lesson) + digest(Collections.frequency(allTitles, title) == 1 ? title : text.get());
    }

    static String task(String stepId, String... words) {
        return stepId + "/" + digest(String.join("\n", words));
    }

    static String digest(String text) {
        byte[] bytes = text.strip().replaceAll("\\s+", " ").getBytes(StandardCharsets.UTF_8);
        return UUID.nameUUIDFromBytes(bytes).toString().replace("-", "").substring(0, 12);
    }
}
