package shadowlab.glsl.translate;

import static org.lwjgl.util.spvc.Spv.*;
import static org.lwjgl.util.spvc.Spv.SpvOpAccessChain;
import static org.lwjgl.util.spvc.Spv.SpvOpDPdx;
import static org.lwjgl.util.spvc.Spv.SpvOpDPdy;
import static org.lwjgl.util.spvc.Spv.SpvOpExtInst;
import static org.lwjgl.util.spvc.Spv.SpvOpFwidth;
import static org.lwjgl.util.spvc.Spv.SpvOpLoad;
import static org.lwjgl.util.spvc.Spv.SpvOpStore;
import static org.lwjgl.util.spvc.Spv.SpvOpVariable;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import shadowlab.error.BadInput;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Instruction;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.spirv.SpirvModule;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.spirv.Variable;
import shadowlab.text.Text;

/**
 * One try at translating a shader. Set its inputs, call {@link #runMain}, and get its outputs. It runs the SPIR-V as an
 * interpreter would, but on {@link Value}s, whose arithmetic writes code.
 */
public final class Translator {
    /** All of a shader's variables together have at most so many numbers. */
    public static final int MOST_NUMBERS = 65_536;

    public static final int LARGEST_REPORTED_WHOLE = 16;

    /** Added to an axis, it asks for one derivative for a whole square of fragments, as a GPU takes for a mipmap. */
    public static final int COARSE = 2;

    static final int WATCHED = -4;

    private final SpirvModule module;
    private final StageSource source;
    private final Code code;
    private final Plan plan;
    private final Events events;
    private final Paths paths;
    private final Variables variables;
    private final TextureCalls textures;
    private final Map<Integer, Values> results = new HashMap<>();
    private final Map<Integer, Pointer> pointers = new HashMap<>();
    private int line;
    private int derivatives;

    /** A sampler's value is the number of its texture unit. */
    public Translator(
            SpirvModule module,
            StageSource source,
            Code code,
            Plan plan,
            IntFunction<TextureUnit> units,
            Observer observer) {
        this.module = module;
        this.source = source;
        this.code = code;
        this.plan = plan;

        paths = new Paths(code, this::spend);
        variables = new Variables(code, paths, plan, this::spend);
        events = new Events(observer, this, variables);
        textures = new TextureCalls(units, this::values, events, (value, axis) -> derivative(value, axis + COARSE));
        for (Variable variable : module.variables()) {
            pointers.put(variable.id(), Pointer.to(variable, code));
            if (variable.storage() != Variable.Storage.LOCAL) {
                declare(variable);
            }
        }
    }

    public Code code() {
        return code;
    }

    public void set(Port port, Values values) {
        variables.store(pointerTo(port), values);
    }

    public Values get(Port port) {
        return variables.load(pointerTo(port));
    }

    public void runMain() {
        new ControlFlow(this, paths, plan).runMain();
    }

    public Value discarded() {
        return paths.get(ControlFlow.DISCARDED).orElseThrow().first();
    }

    /** Keeps some numbers as if in one more variable. */
    public void keep(Values values) {
        paths.set(WATCHED, values);
    }

    public Values kept() {
        return paths.get(WATCHED).orElseThrow();
    }

    public int tablesSize() {
        return variables.tablesSize();
    }

    /** How many places in the code take a derivative. */
    public int derivatives() {
        return derivatives;
    }

    SpirvModule module() {
        return module;
    }

    void begin(Instruction it) {
        line = it.line();
        spend(1);
        events.begin(it);
    }

    Events events() {
        return events;
    }

    void spend(int steps) {
        if (!plan.spend(steps)) {
            throw source.error(line, Text.of("glsl.tooLong"));
        }
    }

    BadInput unsupported(String key) {
        return source.error(line, Text.of(key));
    }

    Values values(int id) {
        Values values = results.get(id);
        if (values == null) {
            values = constant(id);
            results.put(id, values);
        }
        return values;
    }

    Values zeros(Type type) {
        return variables.zeros(type);
    }

    void define(int id, Values values) {
        results.put(id, values);
    }

    /** Makes a function's parameter stand for its argument. */
    void alias(int id, int of, int functionLine) {
        if (pointers.containsKey(of)) {
            pointers.put(id, pointers.get(of));
            events.argument(functionLine, module.name(id), pointer(of));
        } else {
            define(id, values(of));
        }
    }

    /** The values of the variables that these ids point into, except for those in memory. */
    Map<Integer, Values> inRegisters(Set<Integer> ids) {
        Map<Integer, Values> found = new LinkedHashMap<>();
        ids.stream()
                .filter(pointers::containsKey)
                .map(id -> pointer(id).variable())
                .filter(variables::isInRegisters)
                .forEach(variable -> found.put(variable.id(), variables.load(pointer(variable.id()))));
        return found;
    }

    /** Any instruction but those of {@link ControlFlow}. */
    void run(Instruction it) {
        switch (it.opcode()) {
            case SpvOpVariable -> declare(pointer(it.operand(1)).variable());
            case SpvOpStore -> assign(it.operand(0), values(it.operand(1)));
            case SpvOpLoad -> {
                events.read(pointer(it.operand(2)));
                define(it.operand(1), variables.load(pointer(it.operand(2))));
            }
            case SpvOpAccessChain -> {
                Pointer pointer = pointer(it.operand(2));
                for (int i = 3; i < it.count(); i++) {
                    events.indexed(pointer, values(it.operand(i)).first());
                    pointer = pointer.part(values(it.operand(i)).first());
                }
                pointers.put(it.operand(1), pointer);
            }
            default -> {
                UndefinedResults.report(it, this, events);
                int before = code.registers();
                Values result = evaluate(it);
                spend(Math.max(code.registers() - before, result.size() / 16));
                define(it.operand(1), result);
            }
        }
    }

    void assign(int id, Values values) {
        variables.store(pointer(id), values);
        events.assigned(pointer(id), values.size());
    }

    private Values evaluate(Instruction it) {
        return switch (it.opcode()) {
            case SpvOpExtInst -> BuiltInFunctions.call(it, this);
            case SpvOpDPdx -> values(it.operand(2)).map(value -> derivative(value, 0));
            case SpvOpDPdy -> values(it.operand(2)).map(value -> derivative(value, 1));
            case SpvOpFwidth ->
                values(it.operand(2))
                        .map(value -> derivative(value, 0)
                                .call("abs")
                                .plus(derivative(value, 1).call("abs")));
            default ->
                textures.call(it)
                        .or(() -> Composites.evaluate(it, this))
                        .or(() -> Operators.evaluate(it, this))
                        .orElseThrow(() -> unsupported("glsl.newOperation"));
        };
    }

    private Value derivative(Value of, int axis) {
        return of.isUniform()
                ? of.like(0)
                : code.ask("derivative", true, code.constant(derivatives++), code.constant(axis), of);
    }

    private void declare(Variable variable) {
        variables.clear(variable);
        if (variable.initial() != 0) {
            variables.store(pointer(variable.id()), values(variable.initial()));
        }
    }

    private Values constant(int id) {
        Type type = module.typeOf(id);
        if (type.size() > MOST_NUMBERS) {
            throw source.error(line, Text.of("glsl.largeConstant"));
        }
        spend(type.size() / 4);
        int[] bits = module.bitsOf(id).toArray();
        return Values.of(bits.length, i -> code.constant(type.scalarAt(i) == Type.Scalar.FLOAT, bits[i]));
    }

    private Pointer pointer(int id) {
        return Objects.requireNonNull(pointers.get(id));
    }

    private Pointer pointerTo(Port port) {
        return new Pointer(port.variable(), port.type(), code.constant(port.offset()));
    }
}
