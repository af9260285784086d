package shadowlab.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of GLSL that a learner has typed: floats, vectors, swizzles, arithmetic, comparisons and a few functions. */
public final class Expression {
    private static final int LONGEST = 500;

    private final String text;
    private final Term term;

    public record Variable(String name, Type type) {}

    private Expression(String text, Term term) {
        this.text = text;
        this.term = term;
    }

    /** As in HLSL, a truth serves where the result is a float. Throws {@link BadExpression} at the first fault. */
    public static Expression parse(String text, List<Variable> variables, Type result) {
        if (text.length() > LONGEST) {
            throw BadExpression.at(LONGEST + 1, "long", LONGEST);
        }
        Term term = new Parser(text, variables).line();
        return new Expression(text, term.type() == Type.BOOL && result == Type.FLOAT ? term : term.as(result));
    }

    public String text() {
        return text;
    }

    /** From the variables' values, in their order. As on a GPU, it may be infinite or not a number. */
    public double[] valueOf(double[]... variables) {
        return term.of(variables);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression expression && text.equals(expression.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
