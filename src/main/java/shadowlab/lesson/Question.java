package shadowlab.lesson;

import java.util.List;

/** Asks for a prediction. Every choice has its own answer. */
public record Question(Prose ask, List<Choice> choices) {

    public record Choice(Prose text, boolean right, Prose why) {}
}
