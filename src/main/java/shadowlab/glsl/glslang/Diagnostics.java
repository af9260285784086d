package shadowlab.glsl.glslang;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import shadowlab.error.BadInput;
import shadowlab.text.Text;

/** Reads glslang's messages. */
public final class Diagnostics {
    /** What glslang is told that every source is called. */
    static final String FILE = "shader";

    private static final int MOST_ERRORS = 10;
    private static final int LONGEST_CAUSE = 300;
    private static final Pattern ERROR = Pattern.compile("^[^:\\n]*(?::(\\d{1,9}))?: error: (.*)$", Pattern.MULTILINE);

    /** Some of glslang's complaints, and the keys of our own words for them. */
    private static final Map<String, String> CLEARER = Map.of(
            "memory exhausted", "glsl.nested",
            "Missing entry point: Each stage requires one entry point", "glsl.noMain");

    private Diagnostics() {}

    static BadInput read(String messages, StageSource source) {
        List<BadInput> errors = ERROR.matcher(messages)
                .results()
                .filter(found -> !found.group(2).contains("compilation terminated"))
                .limit(MOST_ERRORS)
                .map(found -> source.error(lineOf(found, source), tidied(found.group(2))))
                .toList();
        return errors.isEmpty() ? source.error(0, Text.of("glsl.failed", tidied(messages))) : BadInput.all(errors);
    }

    /** An unexpected end is reported past the last line. */
    private static int lineOf(MatchResult found, StageSource source) {
        int last = (int) source.text().stripTrailing().lines().count();
        return found.group(1) == null ? 0 : Math.min(last, Integer.parseInt(found.group(1)));
    }

    /** Without the qualifiers that glslang uses only within itself. */
    private static String tidied(String cause) {
        String plain = cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE))
                .replaceAll("\\s+", " ")
                .replaceFirst("^'' : |^Linking \\w+ stage: ", "")
                .replaceFirst("^('.*?') : ", "$1: ")
                .replaceAll("\\b(temp|global|smooth|highp|layout\\([^)]*\\)) ", "")
                .replace(" ' ", " '")
                .strip();
        return CLEARER.containsKey(plain) ? Text.of(CLEARER.get(plain)) : plain;
    }

    /** With each type as GLSL writes it. */
    public static String withShortTypes(String cause) {
        return cause.replaceAll(
                        "\\b(const|uniform|in|out|flat|invariant|gl_Position) (?=\\d-|\\dX|float|int|bool|uint|gl_)",
                        "")
                .replaceAll("(\\d)-component vector of float", "vec$1")
                .replaceAll("(\\d)-component vector of (\\w)\\w+", "$2vec$1")
                .replaceAll("(\\d)X\\1 matrix of float", "mat$1")
                .replaceAll("(?<=vec4|float) (Position|FragCoord|FragDepth)", "")
                .replace("from'", "from '")
                .replace("to'", "to '")
                .replace("type'", "type '");
    }
}
