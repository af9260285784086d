package shadowlab.lesson;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import shadowlab.io.Source;

/** Moves progress that was stored under digests of words to the ids that have been given since. */
record ProgressMigration(Map<String, String> renames) {
    private static final String COURSE = "course:lessons/";

    static final ProgressMigration OF_COURSE = ofCourse();

    /** The course's words as they stood when it had no ids are gone, so their digests are kept in a table. */
    private static ProgressMigration ofCourse() {
        Map<String, String> renames = new HashMap<>();
        String lesson = "";
        for (String line :
                new Source.BuiltIn("shadowlab/former-ids.txt").text(1).lines().toList()) {
            String[] names = line.split(" ", -1);
            if (line.endsWith(".md")) {
                lesson = COURSE + line + "//";
            } else if (!line.startsWith("# ")) {
                renames.put(lesson + names[0], (names[1].contains(".md") ? COURSE : lesson) + names[1]);
            }
        }
        return new ProgressMigration(renames);
    }

    /** What is already stored under a present name is newer, and stays. */
    void applyTo(Map<String, String> values) {
        Map.copyOf(values).forEach((name, value) -> {
            String moved = renamed(name);
            if (moved.equals(name)) {
                values.put(name, renamedValue(name, value));
            } else {
                values.remove(name);
                values.putIfAbsent(moved, renamedValue(name, value));
            }
        });
    }

    private String renamed(String name) {
        String suffix = Stream.of(Progress.DONE, Progress.TYPED)
                .filter(name::endsWith)
                .findFirst()
                .orElse("");
        String owner = name.substring(0, name.length() - suffix.length());
        return renames.getOrDefault(owner, owner) + suffix;
    }

    /** A question's value is the last part of its choice's name, and a place's is a step's whole name. */
    private String renamedValue(String name, String value) {
        String choice = renames.get(name + "/" + value);
        return choice != null ? ProgressIds.lastPart(choice) : renames.getOrDefault(value, value);
    }
}
