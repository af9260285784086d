package shadowlab.glsl.jvm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import shadowlab.glsl.scalar.Op;
import shadowlab.glsl.scalar.Statement;
import shadowlab.glsl.scalar.Value;

/** The stretch of a listing in which each register holds a value that may still be needed. */
final class LiveRanges {
    /** From one statement to another, both included. */
    record Range(int first, int last) {}

    private final Map<Value, Range> ranges = new LinkedHashMap<>();
    private final Map<Integer, Integer> labels = new HashMap<>();

    /** For each loop's first statement, its last. */
    private final TreeMap<Integer, Integer> loops = new TreeMap<>();

    private final int[] loopDepths;

    LiveRanges(List<Statement> statements) {
        for (int at = 0; at < statements.size(); at++) {
            note(statements.get(at), at);
        }
        loopDepths = new int[statements.size()];
        Deque<Range> around = new ArrayDeque<>();
        for (int at = 0; at < statements.size(); at++) {
            if (loops.containsKey(at)) {
                around.push(new Range(at, loops.get(at)));
            }
            loopDepths[at] = around.size();
            int here = at;
            statements.get(at).registers().forEach(value -> extend(value, here, around));
            while (!around.isEmpty() && around.getFirst().last() <= at) {
                around.pop();
            }
        }
    }

    Range of(Value register) {
        return Objects.requireNonNull(ranges.get(register));
    }

    Set<Value> registers() {
        return ranges.keySet();
    }

    int placeOf(int label) {
        return Objects.requireNonNull(labels.get(label));
    }

    int loopDepthAt(int place) {
        return loopDepths[place];
    }

    private void note(Statement statement, int at) {
        if (statement.op() == Op.LABEL) {
            labels.put(statement.number(), at);
        } else if (statement.op().jumps() && labels.containsKey(statement.number())) {
            loops.put(labels.get(statement.number()), at);
        }
    }

    /** A value from before a loop is needed again in its next turn, and so until the loop's end. */
    private void extend(Value register, int at, Deque<Range> around) {
        Range known = ranges.getOrDefault(register, new Range(at, at));
        int last = Math.max(known.last(), at);
        for (Range loop : around) {
            last = loop.first() > known.first() ? Math.max(last, loop.last()) : last;
        }
        ranges.put(register, new Range(known.first(), last));
    }
}
