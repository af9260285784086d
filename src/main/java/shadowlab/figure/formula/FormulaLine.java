package shadowlab.figure.formula;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One line of the formula pane. Lines are aligned where left meets right, and each may give its reason. */
public record FormulaLine(Formula left, Formula right, String reason) {
    private static final Pattern OPERAND_FOLLOWS =
            Pattern.compile("([-+]|\\\\times|\\\\cdot)\\s*\\\\textcolor\\{#\\w+}\\{$");

    /** Reads {@code left & right % reason}, of which the first and the last part may be left out. */
    public static FormulaLine parse(String line, Formula.Names names) {
        Matcher percent = Pattern.compile("(?<!\\\\)%").matcher(line);
        int end = percent.find() ? percent.start() : line.length();
        String tex = line.substring(0, end);
        String reason = line.substring(Math.min(end + 1, line.length())).strip();
        int join = tex.indexOf('&');
        boolean belongsToMatrix = join >= 0 && count("\\begin", tex, join) > count("\\end", tex, join);
        if (join < 0 || belongsToMatrix) {
            return new FormulaLine(Formula.EMPTY, Formula.parse(tex, names), reason);
        }
        // A leading = has nothing to its left, and so would lose the space there.
        return new FormulaLine(
                Formula.parse(tex.substring(0, join), names),
                Formula.parse("\\;" + tex.substring(join + 1), names),
                reason);
    }

    public List<String> values() {
        return Stream.concat(left.values().stream(), right.values().stream()).toList();
    }

    /** The last number of each equation, unless that is only a part of a sum. */
    public List<String> results() {
        Formula side = right.values().isEmpty() ? left : right;
        int count = side.values().size();
        return IntStream.range(0, count)
                .filter(i -> i == count - 1 || side.pieces().get(i + 1).contains("\\qquad"))
                .filter(i -> !OPERAND_FOLLOWS.matcher(side.pieces().get(i)).find())
                .mapToObj(side.values()::get)
                .toList();
    }

    private static long count(String command, String tex, int end) {
        return Pattern.compile(command, Pattern.LITERAL)
                .matcher(tex)
                .region(0, end)
                .results()
                .count();
    }
}
