package shadowlab.lesson;

import java.util.Optional;
import shadowlab.storage.KeyValueStore;

/** Who a student is, and what they have answered in one homework. It is stored with their progress, at every change. */
public final class AnswerSheet {
    private final KeyValueStore store;
    private final String prefix;

    AnswerSheet(KeyValueStore store, String homework) {
        this.store = store;
        prefix = prefixOf(homework);
    }

    static String prefixOf(String homework) {
        return "homework:" + homework + "//";
    }

    /** Empty until it has been typed. */
    public String student() {
        return store.get(prefix + " student").orElse("");
    }

    public String name() {
        return store.get(prefix + " name").orElse("");
    }

    public void sign(String name, String student) {
        store.put(prefix + " name", name.strip());
        store.put(prefix + " student", student.strip());
    }

    /** The student's own numbers. */
    public Numeric.Problem problemOf(Blank.OfNumber blank) {
        return student().isEmpty()
                ? blank.numeric().first()
                : new StudentId(student()).problemOf(blank.numeric(), blank.name());
    }

    /** As it was typed; for a goal, as JSON. */
    public Optional<String> answer(Blank blank) {
        return store.get(blank.id()).filter(text -> !text.isBlank());
    }

    public void put(Blank blank, String answer) {
        store.put(blank.id(), answer);
    }
}
