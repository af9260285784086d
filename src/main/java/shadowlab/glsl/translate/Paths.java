package shadowlab.glsl.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shadowlab.glsl.scalar.Block;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;

/**
 * The ways through a shader. Along each one, it is known which values the variables hold, so a variable costs nothing
 * until two ways meet that disagree about it. It then gets a register, which each way sets.
 */
final class Paths {
    /** A way that has come to the end of a block, and the values that it has under the variables' ids. */
    record Path(Block end, Map<Integer, Values> variables) {}

    private final Code code;
    private final IntConsumer spend;
    private final Map<Integer, List<Path>> waiting = new HashMap<>();
    private Map<Integer, Values> variables = new LinkedHashMap<>();
    private Block newest;

    Paths(Code code, IntConsumer spend) {
        this.code = code;
        this.spend = spend;
        newest = code.current();
    }

    Optional<Values> get(int id) {
        return Optional.ofNullable(variables.get(id));
    }

    void set(int id, Values values) {
        variables.put(id, values);
    }

    void forget(int id) {
        variables.remove(id);
    }

    boolean leadTo(int label) {
        return waiting.containsKey(label);
    }

    /** Ends the current way. It goes on when its label is joined. */
    void leave(int label) {
        waiting.computeIfAbsent(label, unused -> new ArrayList<>()).add(new Path(code.current(), variables));
    }

    /** Takes a way that must end by leaving, if a condition is true. Returns whether the current way may go on too. */
    boolean fork(Value condition, Runnable ifTrue) {
        if (condition.isConstant()) {
            if (condition.number() != 0) {
                ifTrue.run();
            }
            return condition.number() == 0;
        }
        Block yes = code.newBlock();
        Block no = code.newBlock();
        code.branch(condition, yes, no);
        Map<Integer, Values> copy = new LinkedHashMap<>(variables);
        spend.accept(copy.size() / 16);
        begin(yes);
        ifTrue.run();
        begin(no);
        variables = copy;
        return true;
    }

    /** Goes on from all the ways that lead to a label. Returns whether there are any. */
    boolean join(int label) {
        List<Path> paths = waiting.remove(label);
        if (paths == null) {
            return false;
        }
        variables = paths.size() == 1 ? paths.get(0).variables() : merged(paths);
        if (paths.size() == 1 && paths.get(0).end() == newest) {
            code.resume(newest);
        } else {
            Block block = code.newBlock();
            for (Path path : paths) {
                code.resume(path.end());
                code.jump(block);
            }
            begin(block);
        }
        return true;
    }

    /** For what follows code that never ends. */
    void beginUnreachable() {
        begin(code.newBlock());
    }

    /** Begins a loop, and gives the variables that it changes registers of their own. Returns where each turn begins. */
    Path beginLoop(Map<Integer, Values> changing) {
        Map<Integer, Values> registers = new LinkedHashMap<>();
        changing.forEach((id, first) -> registers.put(id, first.map(this::copied)));
        variables.putAll(registers);
        Block header = code.newBlock();
        code.jump(header);
        begin(header);
        return new Path(header, registers);
    }

    /** By way of copies, since one variable's new value may be another's old register. */
    void repeat(Path loop) {
        Map<Integer, Values> copies = new LinkedHashMap<>();
        loop.variables()
                .forEach((id, registers) ->
                        copies.put(id, orZeros(variables.get(id), registers).map(this::copied)));
        copies.forEach((id, values) -> {
            Values registers = Objects.requireNonNull(loop.variables().get(id));
            IntStream.range(0, values.size()).forEach(i -> code.move(registers.get(i), values.get(i)));
        });
        code.jump(loop.end());
    }

    private void begin(Block block) {
        code.begin(block);
        newest = block;
    }

    private Value copied(Value value) {
        spend.accept(1);
        Value register = code.register(value.isFloat());
        code.move(register, value);
        return register;
    }

    private Map<Integer, Values> merged(List<Path> paths) {
        Map<Integer, Values> merged = new LinkedHashMap<>();
        paths.forEach(path -> merged.putAll(path.variables()));
        spend.accept(merged.size() * paths.size() / 16);
        merged.replaceAll((id, any) -> {
            if (paths.stream().allMatch(path -> path.variables().get(id) == any)) {
                return any;
            }
            List<Values> each = paths.stream()
                    .map(path -> orZeros(path.variables().get(id), any))
                    .toList();
            spend.accept(any.size() * paths.size() / 2);
            return Values.of(any.size(), i -> merged(paths, way -> each.get(way).get(i)));
        });
        return merged;
    }

    private Value merged(List<Path> paths, IntFunction<Value> valueOn) {
        Value first = valueOn.apply(0);
        if (IntStream.range(1, paths.size()).allMatch(way -> valueOn.apply(way) == first)) {
            return first;
        }
        Value register = code.register(first.isFloat());
        for (int way = 0; way < paths.size(); way++) {
            code.resume(paths.get(way).end());
            code.move(register, valueOn.apply(way));
        }
        return register;
    }

    /** A variable that has not been given a value holds zeros. */
    private static Values orZeros(@Nullable Values values, Values shape) {
        return values == null ? shape.map(value -> value.like(0)) : values;
    }
}
