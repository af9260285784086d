package shadowlab.glsl.scalar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Moves arithmetic out of the loop over fragments, into {@link RowStep}s that run before it. That can be done for all
 * that follows from a fragment's place by float arithmetic alone: blending the varyings, and most lighting and
 * projection. The loop then loads the results, which are the same to the last bit.
 */
public final class Vectoriser {
    /** What is moved out of a branch is done for every fragment. */
    private static final int MOST_MOVED = 600;

    /** With more results than this, the rows would not fit the cache. */
    private static final int MOST_RESULTS = 10;

    private static final Set<Op> OPERATIONS = Set.of(Op.FADD, Op.FSUB, Op.FMUL, Op.FDIV, Op.FNEG);
    private static final Set<String> FUNCTIONS = Set.of("sqrt", "abs", "level");

    private final Value counter;
    private final IntPredicate isReadOnly;
    private final List<Statement> before = new ArrayList<>();
    private final List<Statement> loop = new ArrayList<>();
    private final Set<Value> invariant = new HashSet<>();
    private final Map<Value, Statement> moved = new LinkedHashMap<>();

    /** The code stores the steps' scalars in one buffer, and has the kernel run the steps. The next buffers are the rows. */
    public record Result(Listing listing, List<RowStep> steps, int scalars, int rows) {}

    private Vectoriser(Value counter, IntPredicate isReadOnly) {
        this.counter = counter;
        this.isReadOnly = isReadOnly;
    }

    /** For a body that is straight code and then one loop, whose counter begins at 0. The predicate is about buffers. */
    public static Result apply(Listing listing, Value counter, int firstFreeBuffer, IntPredicate isReadOnly) {
        Vectoriser vectoriser = new Vectoriser(counter, isReadOnly);
        listing.statements().forEach(vectoriser::sort);
        return vectoriser.finish(firstFreeBuffer);
    }

    private void sort(Statement it) {
        if ((loop.isEmpty() && it.result() != counter) || isInvariant(it)) {
            before.add(it);
            invariant.add(it.result());
            return;
        }
        loop.add(it);
        if (canMove(it)) {
            moved.put(
                    it.result(), it.op() == Op.FSUB && isInvariant(it.operands().get(1)) ? asSum(it) : it);
        }
    }

    private Statement asSum(Statement difference) {
        Value negated = counter.code().register(true);
        before.add(new Statement(Op.FNEG, negated, difference.operands().subList(1, 2), 0, ""));
        return new Statement(
                Op.FADD, difference.result(), List.of(difference.operands().get(0), negated), 0, "");
    }

    private boolean isInvariant(Statement it) {
        return !it.op().hasEffect()
                && it.op() != Op.MOVE
                && (!it.op().loads() || isReadOnly.test(it.number()))
                && it.operands().stream().allMatch(this::isInvariant);
    }

    private boolean isInvariant(Value value) {
        return value.isConstant() || invariant.contains(value);
    }

    private boolean canMove(Statement it) {
        if (it.op() == Op.TO_FLOAT) {
            return it.operands().get(0) == counter;
        }
        return moved.size() < MOST_MOVED
                && (OPERATIONS.contains(it.op()) || (it.op() == Op.CALL && FUNCTIONS.contains(it.method())))
                && it.operands().stream().allMatch(operand -> isInvariant(operand) || moved.containsKey(operand));
    }

    private long resultsReadInLoop() {
        return loop.stream()
                .filter(it -> !moved.containsKey(it.result()))
                .flatMap(it -> it.operands().stream())
                .filter(moved::containsKey)
                .distinct()
                .count();
    }

    /** A filter's many taps each add something to one place. It is quicker to load that place, and add in the loop. */
    private void keepShortChains() {
        Set<Value> feedOthers = new HashSet<>();
        List<Value> results = new ArrayList<>(moved.keySet());
        Collections.reverse(results);
        for (Value result : results) {
            List<Value> sources = Objects.requireNonNull(moved.get(result)).operands().stream()
                    .filter(moved::containsKey)
                    .toList();
            if (sources.size() == 1 && !feedOthers.contains(result)) {
                moved.remove(result);
            } else {
                feedOthers.addAll(sources);
            }
        }
    }

    private Result finish(int buffer) {
        Map<Value, Integer> readers = new HashMap<>();
        loop.forEach(it -> it.operands().forEach(operand -> readers.merge(operand, 1, Integer::sum)));
        if (resultsReadInLoop() > MOST_RESULTS) {
            keepShortChains();
        }
        RowWriter rows = new RowWriter(moved, readers);
        List<Statement> all = new ArrayList<>(before);
        for (int i = 0; i < rows.scalars().size(); i++) {
            all.add(Statement.of(
                    Op.STORE, buffer, counter.like(i), rows.scalars().get(i)));
        }
        all.add(new Statement(Op.INVOKE, null, List.of(), 0, "runRows"));
        for (Statement it : loop) {
            Value result = it.result();
            if (result == null || !moved.containsKey(result)) {
                all.add(it);
            } else {
                rows.rowOf(result)
                        .ifPresent(
                                row -> all.add(new Statement(Op.LOAD, result, List.of(counter), buffer + 1 + row, "")));
            }
        }
        return new Result(new Listing(all), rows.steps(), rows.scalars().size(), rows.rowCount());
    }
}
