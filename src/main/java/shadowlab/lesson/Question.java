package shadowlab.lesson;

import java.util.List;
import java.util.Optional;

/** Asks for a prediction, or for the cause of a fault. Every choice has its own answer. */
public record Question(String id, Prose ask, List<Choice> choices) {

    /** In a hunt, each choice is a fault. */
    public record Choice(String id, Prose text, boolean right, Prose why, Optional<Fault> fault) {}

    public boolean isHunt() {
        return choices.get(0).fault().isPresent();
    }
}
