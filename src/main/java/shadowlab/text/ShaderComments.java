package shadowlab.text;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Translates a shader's comments, line for line, so that every line keeps its number. */
public final class ShaderComments {
    private static final Pattern COMMENT = Pattern.compile("(?<=//)(\\h*)(.*\\p{L}{2}.*?)(?=\\h*$)", Pattern.MULTILINE);

    private ShaderComments() {}

    /** Of the program's own shaders. Any other comment stays. */
    public static String translated(String code) {
        return translated(code, UnaryOperator.identity());
    }

    /** A comment that is not one of the program's own is handed to the function. */
    public static String translated(String code, UnaryOperator<String> other) {
        return COMMENT.matcher(code).replaceAll(comment -> {
            String words = comment.group(2);
            return "$1"
                    + Matcher.quoteReplacement(
                            Text.bundle().containsKey(keyOf(words)) ? Text.of(keyOf(words)) : other.apply(words));
        });
    }

    /** Those that hold words. */
    public static Stream<String> in(String code) {
        return COMMENT.matcher(code).results().map(comment -> comment.group(2));
    }

    /** The code alone, which is the same in every language. */
    public static String without(String code) {
        return COMMENT.matcher(code).replaceAll("");
    }

    public static String keyOf(String comment) {
        return "comment." + Stamp.of(comment);
    }
}
