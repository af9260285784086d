package shadowlab.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import shadowlab.text.Spelling;

/** An expression's numbers, names and signs, to be read from left to right. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?[fFh]?|[A-Za-z_]\\w*|[<>=!]=|&&|\\|\\||//.*|[^\\s\\p{Z}]");

    private final List<Token> all = new ArrayList<>();
    private int next;

    /** The text is empty at the end. */
    record Token(String text, int column) {
        boolean isNumber() {
            return text.matches("\\.?\\d.*");
        }

        boolean isName() {
            return text.matches("[A-Za-z_]\\w*");
        }
    }

    /** A minus sign that was copied from a formula serves as a hyphen. */
    Tokens(String text) {
        TOKEN.matcher(Spelling.plain(text))
                .results()
                .filter(found -> !found.group().startsWith("//"))
                .forEach(found -> all.add(new Token(found.group(), found.start() + 1)));
        all.add(new Token("", text.stripTrailing().length() + 1));
    }

    /** Counted from the next, which is 0. */
    Token peek(int ahead) {
        return all.get(Math.max(0, Math.min(next + ahead, all.size() - 1)));
    }

    Token take() {
        next++;
        return peek(-1);
    }

    boolean skip(String text) {
        boolean found = peek(0).text().equals(text);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String text) {
        if (!skip(text)) {
            throw unexpected("'" + text + "'");
        }
    }

    BadExpression unexpected(String wanted) {
        Token found = peek(0);
        String key =
                switch (found.text()) {
                    case "" -> "ends";
                    case "·", "⋅", "•" -> "useDot";
                    case "^" -> "usePow";
                    default -> "unexpected";
                };
        return BadExpression.at(found.column(), key, wanted, found.text());
    }
}
