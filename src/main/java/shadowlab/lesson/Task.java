package shadowlab.lesson;

/** Something that a step asks of the learner. */
public interface Task {
    /** The name that the learner's progress on it is stored under. */
    String id();

    Prose ask();
}
