package shadowlab.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shadowlab.text.Text;

/** Reads tokens by recursive descent, and checks types as it goes. */
final class Parser {
    private static final int DEEPEST = 40;
    private static final List<String> SWIZZLES = List.of("xyzw", "rgba", "stpq");

    private final Tokens tokens;
    private final List<Expression.Variable> variables;

    /** Those that GLSL would take for integers. */
    private final Set<Term> whole = Collections.newSetFromMap(new IdentityHashMap<>());

    private int depth;

    Parser(String text, List<Expression.Variable> variables) {
        this.tokens = new Tokens(text);
        this.variables = variables;
    }

    /** A line that is copied from a shader may begin with {@code float d =}, and end in a semicolon. */
    Term line() {
        int declared = tokens.peek(1).text().equals("=")
                ? 2
                : tokens.peek(2).text().equals("=") && tokens.peek(1).isName() ? 3 : 0;
        for (int i = tokens.peek(0).isName() ? declared : 0; i > 0; i--) {
            tokens.take();
        }
        Term term = choice();
        tokens.skip(";");
        if (!tokens.peek(0).text().isEmpty()) {
            throw tokens.unexpected(Text.of("expression.operator"));
        }
        return term;
    }

    private Term choice() {
        Term condition = binary(0);
        if (!tokens.skip("?")) {
            return condition;
        }
        condition.as(Type.BOOL);
        Term yes = nested(this::choice);
        tokens.expect(":");
        Term no = nested(this::choice).as(yes.type());
        return new Term(yes.type(), condition.column(), values -> (condition.holds(values) ? yes : no).of(values));
    }

    private Term binary(int level) {
        if (level == Operators.BY_PRECEDENCE.size()) {
            return unary();
        }
        Term left = binary(level + 1);
        while (Operators.BY_PRECEDENCE.get(level).contains(tokens.peek(0).text())) {
            String sign = tokens.take().text();
            Term right = binary(level + 1);
            if (sign.equals("/") && whole.contains(left) && whole.contains(right)) {
                throw BadExpression.at(left.column(), "wholeDivision");
            }
            left = Operators.apply(sign, left, right);
        }
        return left;
    }

    private Term unary() {
        int column = tokens.peek(0).column();
        if (tokens.skip("!")) {
            Term operand = nested(this::unary).as(Type.BOOL);
            return Term.truth(column, values -> !operand.holds(values));
        }
        if (tokens.skip("-") || tokens.skip("+")) {
            double sign = tokens.peek(-1).text().equals("-") ? -1 : 1;
            return Term.componentwise(column, List.of(nested(this::unary)), x -> sign * x[0]);
        }
        Term term = primary();
        while (tokens.skip(".")) {
            term = swizzle(term.numeric());
        }
        return term;
    }

    private Term swizzle(Term vector) {
        if (!tokens.peek(0).isName()) {
            throw tokens.unexpected(Text.of("expression.component"));
        }
        Tokens.Token letters = tokens.take();
        return SWIZZLES.stream()
                .map(set -> letters.text()
                        .chars()
                        .map(set.substring(0, vector.type().size())::indexOf)
                        .toArray())
                .filter(picked -> picked.length <= 4 && IntStream.of(picked).allMatch(i -> i >= 0))
                .findFirst()
                .map(vector::picking)
                .orElseThrow(() -> BadExpression.at(letters.column(), "swizzle", vector.type(), letters.text()));
    }

    private Term primary() {
        Tokens.Token token = tokens.peek(0);
        if (tokens.skip("(")) {
            Term inner = nested(this::choice);
            tokens.expect(")");
            return inner.startingAt(token.column());
        }
        if (!token.isNumber() && !token.isName()) {
            throw tokens.unexpected(Text.of("expression.operand"));
        }
        tokens.take();
        if (token.isNumber()) {
            return number(token);
        }
        boolean isVariable =
                variables.stream().anyMatch(variable -> variable.name().equals(token.text()));
        return !isVariable && tokens.skip("(") ? Functions.call(token, arguments()) : variable(token);
    }

    private Term number(Tokens.Token token) {
        double[] value = {Double.parseDouble(token.text().replaceFirst("[fFh]$", ""))};
        Term term = new Term(Type.FLOAT, token.column(), values -> value);
        if (token.text().matches("\\d+")) {
            whole.add(term);
        }
        return term;
    }

    private List<Term> arguments() {
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::choice));
        } while (tokens.skip(","));
        tokens.expect(")");
        return arguments;
    }

    private Term variable(Tokens.Token token) {
        List<String> names = variables.stream().map(Expression.Variable::name).toList();
        int index = names.indexOf(token.text());
        if (index < 0) {
            throw Functions.has(token.text())
                    ? tokens.unexpected("'('")
                    : BadExpression.at(token.column(), "name", token.text(), String.join(", ", names));
        }
        return new Term(variables.get(index).type(), token.column(), values -> values[index]);
    }

    private Term nested(Supplier<Term> part) {
        if (++depth > DEEPEST) {
            throw BadExpression.at(tokens.peek(0).column(), "deep", DEEPEST);
        }
        Term term = part.get();
        depth--;
        return term;
    }
}
