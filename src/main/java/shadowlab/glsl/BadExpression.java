package shadowlab.glsl;

import shadowlab.text.Text;

/** A fault in what was typed, and the column where it begins, counted from 1. */
public final class BadExpression extends RuntimeException {
    private final int column;

    BadExpression(int column, String cause) {
        super(cause);
        this.column = column;
    }

    static BadExpression at(int column, String key, Object... values) {
        return new BadExpression(column, Text.of("expression." + key, values));
    }

    public int column() {
        return column;
    }

    public String text() {
        return Text.of("expression.column", column, String.valueOf(getMessage()));
    }
}
