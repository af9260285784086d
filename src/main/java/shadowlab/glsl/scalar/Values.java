package shadowlab.glsl.scalar;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The numbers of one GLSL value, in a row that never changes. */
public final class Values {
    private final Value[] row;

    private Values(Value[] row) {
        this.row = row;
    }

    public static Values of(Value... row) {
        return new Values(row.clone());
    }

    public static Values of(int size, IntFunction<Value> maker) {
        Value[] row = new Value[size];
        Arrays.setAll(row, maker);
        return new Values(row);
    }

    public static Values joined(Stream<Values> parts) {
        return new Values(parts.flatMap(Values::stream).toArray(Value[]::new));
    }

    public int size() {
        return row.length;
    }

    /** A single number stands for a vector that has it in every place. */
    public Value get(int index) {
        return row[row.length == 1 ? 0 : index];
    }

    public Value first() {
        return row[0];
    }

    public Stream<Value> stream() {
        return Arrays.stream(row);
    }

    public Values slice(int from, int size) {
        return size == row.length ? this : new Values(Arrays.copyOfRange(row, from, from + size));
    }

    /** With a part replaced. */
    public Values with(int from, Values part) {
        if (part.size() == size()) {
            return part;
        }
        Value[] copy = row.clone();
        System.arraycopy(part.row, 0, copy, from, part.size());
        return new Values(copy);
    }

    public Values map(UnaryOperator<Value> operation) {
        return of(size(), i -> operation.apply(row[i]));
    }

    public Values zip(Values other, BinaryOperator<Value> operation) {
        return of(Math.max(size(), other.size()), i -> operation.apply(get(i), other.get(i)));
    }

    public Value reduce(BinaryOperator<Value> operation) {
        return stream().reduce(operation).orElseThrow();
    }

    public Values minus(Values other) {
        return zip(other, Value::minus);
    }

    public Values times(Value factor) {
        return map(value -> value.times(factor));
    }

    public Value dot(Values other) {
        return zip(other, Value::times).reduce(Value::plus);
    }

    public Value length() {
        return size() == 1 ? first().call("abs") : dot(this).call("sqrt");
    }
}
