package shadowlab.homework;

/** What became of one task in one hand-in. */
public sealed interface Mark {
    record Right() implements Mark {}

    /** The answer is in words that are the same for all who went wrong in the same way. */
    record Wrong(String answer) implements Mark {}

    record Unanswered() implements Mark {}

    record Unusable(String cause) implements Mark {}
}
