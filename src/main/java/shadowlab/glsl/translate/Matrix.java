package shadowlab.glsl.translate;

import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;

/** A matrix's numbers, column by column. A vector is a matrix of one column, or of one row. */
record Matrix(Values numbers, int rows) {
    static Matrix square(Values numbers) {
        return new Matrix(numbers, (int) Math.round(Math.sqrt(numbers.size())));
    }

    Values transposed() {
        return Values.of(numbers.size(), i -> at(i / columns(), i % columns()));
    }

    /** The other has as many rows as this has columns. */
    Values times(Values other) {
        return Values.of(
                rows * other.size() / columns(), i -> row(i % rows).dot(other.slice(i / rows * columns(), columns())));
    }

    Value determinant() {
        return rows == 1 ? at(0, 0) : row(0).dot(Values.of(rows, column -> cofactor(0, column)));
    }

    Values inverse() {
        return Values.of(numbers.size(), i -> cofactor(i / rows, i % rows))
                .times(determinant().reciprocal());
    }

    private Value cofactor(int row, int column) {
        int side = rows - 1;
        Values rest = Values.of(side * side, i -> at(skipping(row, i % side), skipping(column, i / side)));
        Value minor = new Matrix(rest, side).determinant();
        return (row + column) % 2 == 0 ? minor : minor.negated();
    }

    private static int skipping(int skipped, int index) {
        return index < skipped ? index : index + 1;
    }

    private int columns() {
        return numbers.size() / rows;
    }

    private Values row(int row) {
        return Values.of(columns(), column -> at(row, column));
    }

    private Value at(int row, int column) {
        return numbers.get(column * rows + row);
    }
}
