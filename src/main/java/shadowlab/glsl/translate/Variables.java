package shadowlab.glsl.translate;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import shadowlab.glsl.scalar.Buffer;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.spirv.Variable;

/** Reads and writes variables. One is in memory only if it is used with an index that is not constant, or is large. */
final class Variables {
    private static final int MOST_IN_REGISTERS = 256;

    private final Code code;
    private final Paths paths;
    private final Plan plan;
    private final IntConsumer spend;
    private final Map<Values, Integer> tables = new HashMap<>();
    private int tablesSize;

    Variables(Code code, Paths paths, Plan plan, IntConsumer spend) {
        this.code = code;
        this.paths = paths;
        this.plan = plan;
        this.spend = spend;
    }

    int tablesSize() {
        return tablesSize;
    }

    boolean isInRegisters(Variable variable) {
        return plan.addressOf(variable).isEmpty();
    }

    /** GLSL leaves a new variable's value undefined. With zeros, no fragment depends on the one before. */
    void clear(Variable variable) {
        paths.forget(variable.id());
        plan.addressOf(variable)
                .ifPresent(address -> code.invoke(
                        "clear",
                        code.constant(Buffers.MEMORY.number()),
                        code.constant(address),
                        code.constant(address + variable.type().size())));
    }

    Values load(Pointer from) {
        Optional<Integer> address = plan.addressOf(from.variable());
        if (address.isPresent()) {
            return load(Buffers.MEMORY, address.get(), from);
        }
        Values whole = whole(from.variable());
        if (from.offset().isConstant()) {
            return whole.slice(from.offset().number(), from.type().size());
        }
        if (tables.containsKey(whole) || whole.stream().allMatch(Value::isUniform)) {
            return load(Buffers.TABLES, tables.computeIfAbsent(whole, this::newTable), from);
        }
        plan.moveToMemory(from.variable());
        return load(from);
    }

    void store(Pointer to, Values values) {
        Variable variable = to.variable();
        boolean isLargePart = variable.type().size() > Math.max(MOST_IN_REGISTERS, values.size());
        if (isInRegisters(variable) && (isLargePart || !to.offset().isConstant())) {
            plan.moveToMemory(variable);
        }
        Optional<Integer> address = plan.addressOf(variable);
        if (address.isPresent()) {
            spend.accept(values.size());
            for (int i = 0; i < values.size(); i++) {
                code.store(Buffers.MEMORY, to.offset().plus(address.get() + i), values.get(i));
            }
        } else {
            paths.set(
                    variable.id(),
                    values.size() == variable.type().size()
                            ? values
                            : whole(variable).with(to.offset().number(), values));
        }
    }

    Values zeros(Type type) {
        spend.accept(type.size() / 16);
        return Values.of(type.size(), i -> code.constant(type.scalarAt(i) == Type.Scalar.FLOAT, 0));
    }

    private Values whole(Variable variable) {
        return paths.get(variable.id()).orElseGet(() -> zeros(variable.type()));
    }

    private Values load(Buffer buffer, int address, Pointer from) {
        spend.accept(from.type().size());
        return Values.of(
                from.type().size(),
                i -> code.load(buffer, from.offset().plus(address + i))
                        .reinterpreted(from.type().scalarAt(i) == Type.Scalar.FLOAT));
    }

    private int newTable(Values values) {
        spend.accept(values.size());
        values.stream().forEach(value -> code.store(Buffers.TABLES, code.constant(tablesSize++), value));
        return tablesSize - values.size();
    }
}
