package shadowlab.lesson;

import java.util.List;
import shadowlab.effect.Edit;

/** A task in the students' copy of a lesson. It takes an answer, and does not know if that is right. */
public sealed interface Blank extends Task {

    /** What a hand-in calls it, in lower case. */
    default String name() {
        return ProgressIds.lastPart(id());
    }

    /** Its answer is a choice's letter. */
    record OfChoice(String id, Prose ask, List<Prose> choices) implements Blank {}

    record OfNumber(Numeric numeric) implements Blank {
        @Override
        public String id() {
            return numeric.id();
        }

        @Override
        public Prose ask() {
            return numeric.ask();
        }
    }

    /** Its answer is the values of the parameters that the student has changed. */
    record OfGoal(String id, Prose ask) implements Blank {}

    /** The exercise has no answer of its own. */
    record OfLine(Exercise exercise) implements Blank {
        @Override
        public String id() {
            return exercise.id();
        }

        @Override
        public Prose ask() {
            return exercise.ask();
        }
    }

    record OfShader(String id, Prose ask, Edit edit) implements Blank {}
}
