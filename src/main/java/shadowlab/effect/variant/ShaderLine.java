package shadowlab.effect.variant;

import java.util.Set;

/** One line of a built-in effect, and the parameters whose patches change it. */
public record ShaderLine(String text, Status status, Set<String> parameters) {
    public enum Status {
        SOUND,
        WRONG,
        /** Commented out, which is a fault. */
        MISSING
    }

    public static ShaderLine of(String text) {
        return new ShaderLine(text, Status.SOUND, Set.of());
    }

    public boolean isAtFault() {
        return status != Status.SOUND;
    }
}
