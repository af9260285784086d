package shadowlab.glsl.translate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import shadowlab.glsl.spirv.BasicBlock;
import shadowlab.glsl.spirv.Variable;

/**
 * What earlier tries at translating a shader have shown. A first try unrolls every loop and keeps every variable in
 * registers. Where that fails, the plan takes note, and the shader is translated again.
 */
public final class Plan {
    /** Without a limit, thirty functions that each call the one before twice would never be finished. */
    private static final int MOST_STEPS = 500_000;

    private static final int MOST_STEPS_OF_ALL_TRIES = 6 * MOST_STEPS;
    private static final int MOST_STEPS_FOR_UNROLLING = 100_000;

    private final Set<Integer> rolledLoops = new HashSet<>();
    private final Map<Integer, Integer> addresses = new HashMap<>();
    private int memorySize;
    private boolean changed;
    private int steps;
    private int allSteps;

    /** Translates until a try has shown nothing new. */
    public <T> T settle(Supplier<T> translation) {
        T result;
        do {
            changed = false;
            steps = 0;
            result = translation.get();
        } while (changed);
        return result;
    }

    public int memorySize() {
        return memorySize;
    }

    /** Returns whether the work is still within the limit. */
    boolean spend(int more) {
        steps += more;
        allSteps += more;
        return steps <= MOST_STEPS && allSteps <= MOST_STEPS_OF_ALL_TRIES;
    }

    boolean hasRoomToUnroll() {
        return steps < MOST_STEPS_FOR_UNROLLING;
    }

    boolean isRolled(BasicBlock header) {
        return rolledLoops.contains(header.label());
    }

    void roll(BasicBlock header) {
        changed |= rolledLoops.add(header.label());
    }

    /** Its place in {@link Buffers#MEMORY}, unless it is in registers. */
    Optional<Integer> addressOf(Variable variable) {
        return Optional.ofNullable(addresses.get(variable.id()));
    }

    void moveToMemory(Variable variable) {
        addresses.put(variable.id(), memorySize);
        memorySize += variable.type().size();
        changed = true;
    }
}
