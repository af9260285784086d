package shadowlab.glsl;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shadowlab.glsl.glslang.Diagnostics;
import shadowlab.text.Text;

/** Says glslang's commonest complaints about one line in a beginner's words. */
final class ExpressionErrors {
    private static final Pattern CONVERSION = Pattern.compile("^'=': cannot convert from '(.*?)' to");
    private static final Pattern OPERANDS =
            Pattern.compile("^'(.*?)': wrong operand types.*type '(.*?)' and a right operand of type '(.*?)'");
    private static final Pattern SUBJECT = Pattern.compile("^'(.*?)': ");

    private ExpressionErrors() {}

    /** The line's type, if the complaint is that it has the wrong one. */
    static Optional<String> givenType(String cause) {
        return CONVERSION
                .matcher(Diagnostics.withShortTypes(cause))
                .results()
                .findFirst()
                .map(found -> found.group(1));
    }

    /** The token is the one that glslang had come to, which may be a little past the fault. */
    static BadExpression worded(String cause, TypedLine line, int token, List<String> variables, String wanted) {
        Optional<String> given = givenType(cause);
        if (given.isPresent()) {
            boolean needsOne = wanted.equals("float") && given.get().startsWith("vec");
            return BadExpression.at(line.columnAt(0), needsOne ? "vector" : "type", given.get(), wanted);
        }
        if (cause.contains("syntax error")) {
            return BadExpression.at(
                    line.columnAt(token), line.typedAt(token).isEmpty() ? "ends" : "unexpected", line.typedAt(token));
        }
        String subject = SUBJECT.matcher(cause)
                .results()
                .findFirst()
                .map(found -> found.group(1))
                .orElse("");
        int column = line.columnAt(
                IntStream.rangeClosed(0, Math.min(token, line.words().size() - 1))
                        .filter(i -> line.words().get(i).equals(subject))
                        .max()
                        .orElse(token));
        return about(subject, Diagnostics.withShortTypes(cause), column, variables);
    }

    private static BadExpression about(String subject, String cause, int column, List<String> variables) {
        Matcher operands = OPERANDS.matcher(cause);
        if (operands.find()) {
            return BadExpression.at(
                    column, subject.equals("^") ? "usePow" : "operands", subject, operands.group(2), operands.group(3));
        }
        if (cause.contains("undeclared identifier")) {
            return BadExpression.at(column, "name", subject, Text.list(variables));
        }
        if (cause.contains("swizzle")) {
            return BadExpression.at(column, "swizzle", subject);
        }
        if (cause.contains("too many arguments") || cause.contains("not enough data")) {
            return BadExpression.at(column, cause.contains("too many") ? "tooMany" : "tooFew");
        }
        return cause.contains("no matching overloaded function")
                ? BadExpression.at(column, "function", subject)
                : new BadExpression(column, cause);
    }
}
