package shadowlab.lesson;

import java.util.List;
import java.util.Optional;

/** Asks for a prediction, or for the cause of a fault. Every choice has its own answer. */
public record Question(String id, Prose ask, List<Choice> choices) implements Task {

    /** In a hunt, each choice is a fault. The original is its text as the author wrote it, whatever the language is. */
    public record Choice(String id, Prose text, String original, boolean right, Prose why, Optional<Fault> fault) {}

    public Choice rightChoice() {
        return choices.stream().filter(Choice::right).findFirst().orElseThrow();
    }

    /** A, B, C and so on, for the choice at this index. */
    public static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    public boolean isHunt() {
        return choices.get(0).fault().isPresent();
    }
}
