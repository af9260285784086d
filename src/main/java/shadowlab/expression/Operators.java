package shadowlab.expression;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** The signs that stand between two terms. */
final class Operators {
    /** From the loosest to the tightest. */
    static final List<Set<String>> BY_PRECEDENCE = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("==", "!="),
            Set.of("<", ">", "<=", ">="),
            Set.of("+", "-"),
            Set.of("*", "/"));

    private Operators() {}

    static Term apply(String sign, Term left, Term right) {
        List<Term> both = List.of(left, right);
        int column = left.column();
        return switch (sign) {
            case "+" -> Term.componentwise(column, both, x -> x[0] + x[1]);
            case "-" -> Term.componentwise(column, both, x -> x[0] - x[1]);
            case "*" -> Term.componentwise(column, both, x -> x[0] * x[1]);
            case "/" -> Term.componentwise(column, both, x -> x[0] / x[1]);
            case "<" -> test(left, right, Type.FLOAT, (a, b) -> a[0] < b[0]);
            case ">" -> test(left, right, Type.FLOAT, (a, b) -> a[0] > b[0]);
            case "<=" -> test(left, right, Type.FLOAT, (a, b) -> a[0] <= b[0]);
            case ">=" -> test(left, right, Type.FLOAT, (a, b) -> a[0] >= b[0]);
            case "==" -> test(left, right, left.type(), Operators::equal);
            case "!=" -> test(left, right, left.type(), (a, b) -> !equal(a, b));
            case "&&" -> test(left, right, Type.BOOL, (a, b) -> a[0] != 0 && b[0] != 0);
            default -> test(left, right, Type.BOOL, (a, b) -> a[0] != 0 || b[0] != 0);
        };
    }

    private static Term test(Term left, Term right, Type type, BiPredicate<double[], double[]> rule) {
        left.as(type);
        right.as(type);
        return Term.truth(left.column(), variables -> rule.test(left.of(variables), right.of(variables)));
    }

    /** Unlike {@link Arrays#equals}, it takes −0 for 0. */
    private static boolean equal(double[] a, double[] b) {
        return IntStream.range(0, a.length).allMatch(i -> a[i] == b[i]);
    }
}
