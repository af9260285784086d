package shadowlab.glsl.scalar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.glsl.scalar.RowStep.Kind;

/** Turns statements of float arithmetic into {@link RowStep}s. A row is used again once nothing is left to read it. */
final class RowWriter {
    private final Map<Value, Statement> moved;

    /** How many statements have yet to read each value. */
    private final Map<Value, Integer> readers;

    private final List<RowStep> steps = new ArrayList<>();
    private final List<Value> scalars = new ArrayList<>();
    private final Map<Value, Integer> rows = new HashMap<>();
    private final Deque<Integer> free = new ArrayDeque<>();

    /** Row 0 always holds 0, 1, 2 and so on. */
    private int rowCount = 1;

    /** The statements are in order, under their results. None is a subtraction of a scalar. */
    RowWriter(Map<Value, Statement> moved, Map<Value, Integer> readers) {
        this.moved = moved;
        this.readers = readers;
        Set<Value> fused =
                moved.values().stream().flatMap(it -> productIn(it).stream()).collect(Collectors.toSet());
        moved.forEach((result, it) -> {
            if (it.op() == Op.TO_FLOAT) {
                rows.put(result, 0);
            } else if (!fused.contains(result)) {
                write(result, it);
            }
        });
    }

    List<RowStep> steps() {
        return steps;
    }

    List<Value> scalars() {
        return scalars;
    }

    int rowCount() {
        return rowCount;
    }

    /** A value has one at the end only if other code reads it. */
    Optional<Integer> rowOf(Value value) {
        return Optional.ofNullable(rows.get(value));
    }

    private void write(Value result, Statement it) {
        Value a = it.operands().get(0);
        Value b = it.operands().get(it.operands().size() - 1);
        Optional<Value> product = productIn(it);
        if (product.isPresent()) {
            List<Value> factors =
                    Objects.requireNonNull(moved.get(product.get())).operands();
            multiplyAdd(result, factors.get(0), factors.get(1), product.get() == a ? b : a);
            return;
        }
        // Adding −0 changes no number, not even 0 itself.
        Value nothing = a.like(-0.0);
        switch (it.op()) {
            case FADD -> multiplyAdd(result, isRow(a) ? a : b, a.like(1), isRow(a) ? b : a);
            case FSUB -> multiplyAdd(result, b, a.like(-1), a);
            case FNEG -> multiplyAdd(result, a, a.like(-1), nothing);
            case FMUL -> multiplyAdd(result, a, b, nothing);
            case FDIV -> step(division(a, b), result, a, b);
            default -> step(Kind.valueOf(it.method().toUpperCase(Locale.ROOT)), result, a);
        }
    }

    private void multiplyAdd(Value result, Value a, Value b, Value c) {
        if (!isRow(a)) {
            multiplyAdd(result, b, a, c);
        } else if (isRow(b)) {
            step(isRow(c) ? Kind.ROW_TIMES_ROW_PLUS_ROW : Kind.ROW_TIMES_ROW, result, a, b, c);
        } else {
            step(isRow(c) ? Kind.ROW_TIMES_SCALAR_PLUS_ROW : Kind.ROW_TIMES_SCALAR_PLUS_SCALAR, result, a, b, c);
        }
    }

    private Kind division(Value a, Value b) {
        if (!isRow(a)) {
            return Kind.SCALAR_OVER_ROW;
        }
        return isRow(b) ? Kind.ROW_OVER_ROW : Kind.ROW_OVER_SCALAR;
    }

    /** A term of a sum that nothing else reads, and that one step can multiply as it adds. */
    private Optional<Value> productIn(Statement sum) {
        for (int i = 0; i < 2 && sum.op() == Op.FADD; i++) {
            Value term = sum.operands().get(i);
            Statement source = moved.get(term);
            if (source != null
                    && source.op() == Op.FMUL
                    && readers.getOrDefault(term, 0) == 1
                    && (isRow(sum.operands().get(1 - i))
                            || !source.operands().stream().allMatch(this::isRow))) {
                return Optional.of(term);
            }
        }
        return Optional.empty();
    }

    private boolean isRow(Value value) {
        return moved.containsKey(value);
    }

    private void step(Kind kind, Value result, Value... operands) {
        int[] places = Arrays.copyOf(Stream.of(operands).mapToInt(this::read).toArray(), 3);
        int row = free.isEmpty() ? rowCount++ : free.pop();
        rows.put(result, row);
        steps.add(new RowStep(kind, row, places[0], places[1], places[2]));
    }

    private int read(Value operand) {
        if (!isRow(operand)) {
            if (!scalars.contains(operand)) {
                scalars.add(operand);
            }
            return scalars.indexOf(operand);
        }
        int row = Objects.requireNonNull(rows.get(operand));
        if (readers.merge(operand, -1, Integer::sum) == 0) {
            rows.remove(operand);
            if (row != 0) {
                free.push(row);
            }
        }
        return row;
    }
}
