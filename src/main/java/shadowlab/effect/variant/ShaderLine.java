package shadowlab.effect.variant;

import java.util.Set;

/** One line of a built-in effect, and the parameters whose patches change it. */
public record ShaderLine(String text, Status status, Set<String> parameters) {
    /** In place of a parameter, for the lines that a learner has written. */
    public static final String LEARNER = "yours";

    public enum Status {
        SOUND,
        WRONG,
        /** Right as it is written, but given a wrong value. */
        WRONG_VALUE,
        /** Commented out, which is a fault. */
        MISSING
    }

    public static ShaderLine of(String text) {
        return new ShaderLine(text, Status.SOUND, Set.of());
    }
}
