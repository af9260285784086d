package shadowlab.glsl.scalar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finished scalar code: the preamble and then the body, with nothing that has no effect. Only loops jump back. */
public record Listing(List<Statement> statements) {
    /** The labels at which the two begin. */
    public static final int PREAMBLE = 0;

    public static final int BODY = 1;

    static Listing of(List<Block> blocks) {
        Set<Value> needed = needed(
                blocks.stream().flatMap(block -> block.statements.stream()).toList());
        blocks.forEach(block -> block.statements.removeIf(it -> !it.op().hasEffect() && !needed.contains(it.result())));
        return new Listing(withoutIdleLabels(joined(blocks)));
    }

    /** Whether any effect depends on a value. */
    public Predicate<Value> uses() {
        return statements.stream().flatMap(Statement::registers).collect(Collectors.toSet())::contains;
    }

    public Stream<Statement> invocationsOf(String method) {
        return statements.stream()
                .filter(it -> it.op() == Op.INVOKE && it.method().equals(method));
    }

    /** The longest chain of calls of a method, in which each one's arguments, or whether it is made, depend on the one before. */
    public int nestingOf(String method) {
        Map<Value, Integer> depths = new HashMap<>();
        Map<Integer, Integer> inBuffers = new HashMap<>();
        int ofBranches = 0;
        for (Statement it : statements) {
            int depth = it.operands().stream()
                    .mapToInt(value -> depths.getOrDefault(value, 0))
                    .reduce(ofBranches, Math::max);
            if (it.op() == Op.JUMP_UNLESS) {
                ofBranches = depth;
            } else if (it.op() == Op.STORE) {
                inBuffers.merge(it.number(), depth, Math::max);
            } else if (it.result() != null) {
                int loaded = it.op() == Op.LOAD ? inBuffers.getOrDefault(it.number(), 0) : 0;
                depths.merge(it.result(), Math.max(depth, loaded) + (it.method().equals(method) ? 1 : 0), Math::max);
            }
        }
        return depths.values().stream().reduce(0, Math::max);
    }

    private static Set<Value> needed(List<Statement> all) {
        Map<Value, List<Statement>> sources = new HashMap<>();
        Deque<Statement> open = new ArrayDeque<>();
        for (Statement statement : all) {
            if (statement.op().hasEffect()) {
                open.push(statement);
            } else {
                sources.computeIfAbsent(statement.result(), result -> new ArrayList<>(1))
                        .add(statement);
            }
        }
        Set<Value> needed = new HashSet<>();
        while (!open.isEmpty()) {
            for (Value operand : open.pop().operands()) {
                if (needed.add(operand)) {
                    sources.getOrDefault(operand, List.of()).forEach(open::push);
                }
            }
        }
        return needed;
    }

    /** A block that only jumps on is left out, and so is a jump to the very next statement. */
    private static List<Statement> joined(List<Block> blocks) {
        Map<Integer, Integer> shortCuts = new HashMap<>();
        for (int i = blocks.size() - 1; i > BODY; i--) {
            Statement first = blocks.get(i).statements.get(0);
            if (first.op() == Op.JUMP) {
                shortCuts.put(blocks.get(i).label, shortCuts.getOrDefault(first.number(), first.number()));
            }
        }
        List<Statement> joined = new ArrayList<>();
        for (Block block : blocks) {
            if (!shortCuts.containsKey(block.label)) {
                if (!joined.isEmpty() && joined.get(joined.size() - 1).equals(Statement.of(Op.JUMP, block.label))) {
                    joined.remove(joined.size() - 1);
                }
                joined.add(Statement.of(Op.LABEL, block.label));
                block.statements.forEach(it -> joined.add(it.op().jumps() ? redirected(it, shortCuts) : it));
            }
        }
        return joined;
    }

    private static Statement redirected(Statement jump, Map<Integer, Integer> shortCuts) {
        int label = jump.number();
        while (shortCuts.containsKey(label)) {
            label = shortCuts.get(label);
        }
        return new Statement(jump.op(), null, jump.operands(), label, "");
    }

    private static List<Statement> withoutIdleLabels(List<Statement> all) {
        Set<Integer> targets = all.stream()
                .filter(it -> it.op().jumps())
                .map(Statement::number)
                .collect(Collectors.toSet());
        return all.stream()
                .filter(it -> it.op() != Op.LABEL || it.number() <= BODY || targets.contains(it.number()))
                .toList();
    }
}
