package shadowlab.effect.variant;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;

/**
 * A small change to each line of a built-in effect that holds some text, which is its anchor.
 *
 * @param cause what switches it on
 */
public record Patch(Cause cause, Kind kind, String anchor, String text) {
    public enum Kind {
        REPLACE,
        INSERT,
        REMOVE,
        BLAME
    }

    /** The parameter is empty if there is none. The lines that a fault changes are marked as wrong. */
    public record Cause(String parameter, boolean isOn, boolean isFault) {
        public Patch replace(String anchor, String with) {
            return new Patch(this, Kind.REPLACE, anchor, with);
        }

        public Patch insertBefore(String anchor, String lines) {
            return new Patch(this, Kind.INSERT, anchor, lines);
        }

        /** The line stays, as a comment. */
        public Patch remove(String anchor) {
            return new Patch(this, Kind.REMOVE, anchor, "");
        }

        /** For a line that is right, but is given a wrong value. */
        public Patch blame(String anchor) {
            return new Patch(this, Kind.BLAME, anchor, "");
        }
    }

    /** A fault that the scene has if a parameter has this value. */
    public static <T> Cause fault(Key<T> key, T wrong, Scene scene) {
        return fault(key.name(), scene.get(key).equals(wrong));
    }

    public static Cause fault(String parameter, boolean isOn) {
        return new Cause(parameter, isOn, true);
    }

    /** What puts a learner's own line in. */
    public static Cause learner() {
        return change(ShaderLine.LEARNER, true);
    }

    /** A change that is no fault. */
    public static Cause change(String parameter, boolean isOn) {
        return new Cause(parameter, isOn, false);
    }

    Stream<ShaderLine> applyTo(ShaderLine line) {
        if (!line.text().contains(anchor) || line.status() == ShaderLine.Status.MISSING) {
            return Stream.of(line);
        }
        if (!cause.isOn()) {
            return Stream.of(changed(line, line.text(), line.status()));
        }
        String indent =
                " ".repeat(line.text().length() - line.text().stripLeading().length());
        ShaderLine.Status status = cause.isFault() ? ShaderLine.Status.WRONG : line.status();
        return switch (kind) {
            case REPLACE -> Stream.of(changed(line, line.text().replace(anchor, text), status));
            case INSERT ->
                Stream.concat(
                        text.lines()
                                .map(added -> changed(
                                        ShaderLine.of(""),
                                        (indent + added).stripTrailing(),
                                        cause.isFault() ? status : ShaderLine.Status.SOUND)),
                        Stream.of(line));
            case BLAME -> Stream.of(changed(line, line.text(), ShaderLine.Status.WRONG_VALUE));
            case REMOVE ->
                cause.isFault()
                        ? Stream.of(
                                changed(line, indent + "// " + line.text().stripLeading(), ShaderLine.Status.MISSING))
                        : Stream.empty();
        };
    }

    private ShaderLine changed(ShaderLine line, String to, ShaderLine.Status status) {
        Set<String> parameters = new HashSet<>(line.parameters());
        parameters.add(cause.parameter());
        parameters.remove("");
        return new ShaderLine(to, status, Set.copyOf(parameters));
    }
}
