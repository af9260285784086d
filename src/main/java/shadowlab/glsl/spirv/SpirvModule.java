package shadowlab.glsl.spirv;

import static org.lwjgl.util.spvc.Spv.*;
import static org.lwjgl.util.spvc.Spv.SpvDecorationLocation;
import static org.lwjgl.util.spvc.Spv.SpvOpAccessChain;
import static org.lwjgl.util.spvc.Spv.SpvOpConstant;
import static org.lwjgl.util.spvc.Spv.SpvOpConstantComposite;
import static org.lwjgl.util.spvc.Spv.SpvOpConstantFalse;
import static org.lwjgl.util.spvc.Spv.SpvOpConstantNull;
import static org.lwjgl.util.spvc.Spv.SpvOpConstantTrue;
import static org.lwjgl.util.spvc.Spv.SpvOpEntryPoint;
import static org.lwjgl.util.spvc.Spv.SpvOpExecutionMode;
import static org.lwjgl.util.spvc.Spv.SpvOpFunction;
import static org.lwjgl.util.spvc.Spv.SpvOpFunctionCall;
import static org.lwjgl.util.spvc.Spv.SpvOpFunctionEnd;
import static org.lwjgl.util.spvc.Spv.SpvOpLabel;
import static org.lwjgl.util.spvc.Spv.SpvOpLine;
import static org.lwjgl.util.spvc.Spv.SpvOpLoad;
import static org.lwjgl.util.spvc.Spv.SpvOpNoLine;
import static org.lwjgl.util.spvc.Spv.SpvOpPhi;
import static org.lwjgl.util.spvc.Spv.SpvOpSpecConstant;
import static org.lwjgl.util.spvc.Spv.SpvOpSpecConstantFalse;
import static org.lwjgl.util.spvc.Spv.SpvOpSpecConstantTrue;
import static org.lwjgl.util.spvc.Spv.SpvOpTypeForwardPointer;
import static org.lwjgl.util.spvc.Spv.SpvOpTypeVoid;
import static org.lwjgl.util.spvc.Spv.SpvOpUndef;
import static org.lwjgl.util.spvc.Spv.SpvOpVariable;
import static org.lwjgl.util.spvc.Spv.SpvStorageClassFunction;
import static org.lwjgl.util.spvc.Spv.SpvStorageClassInput;
import static org.lwjgl.util.spvc.Spv.SpvStorageClassOutput;
import static org.lwjgl.util.spvc.Spv.SpvStorageClassUniform;
import static org.lwjgl.util.spvc.Spv.SpvStorageClassUniformConstant;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One compiled shader: its types, constants, variables and functions, each under its id. */
public final class SpirvModule {
    private static final int HEADER_WORDS = 5;

    private final Types types = new Types();
    private final Map<Integer, Instruction> constants = new HashMap<>();
    private final Map<Integer, Variable> variables = new LinkedHashMap<>();
    private final Map<Integer, SpirvFunction> functions = new HashMap<>();
    private final Set<Integer> modes = new HashSet<>();
    private final List<Instruction> body = new ArrayList<>();
    private final Map<Integer, Integer> typesOfResults = new HashMap<>();
    private final Map<Integer, List<Instruction>> phis = new HashMap<>();
    private int label;
    private int entry;
    private boolean hasSpecialisation;

    public SpirvModule(IntBuffer words) {
        int line = 0;
        int at = HEADER_WORDS;
        while (at < words.limit()) {
            int opcode = words.get(at) & 0xffff;
            int[] operands = new int[(words.get(at) >>> 16) - 1];
            words.get(at + 1, operands);
            at += 1 + operands.length;
            if (opcode == SpvOpLine) {
                line = operands[1];
            } else if (opcode != SpvOpNoLine) {
                read(new Instruction(opcode, operands, line));
            }
        }
    }

    public Type type(int id) {
        return types.get(id);
    }

    public String name(int id) {
        return types.nameOf(id);
    }

    public SpirvFunction main() {
        return function(entry);
    }

    public SpirvFunction function(int id) {
        return Objects.requireNonNull(functions.get(id));
    }

    public Collection<Variable> variables() {
        return variables.values();
    }

    /** Of the variables that are no uniforms, and of the functions' parameters. */
    public Set<String> variableNames() {
        return Stream.concat(
                        variables.values().stream()
                                .filter(it -> it.storage() != Variable.Storage.UNIFORM)
                                .map(Variable::id),
                        functions.values().stream().flatMap(it -> it.parameters().stream()))
                .map(this::name)
                .filter(name -> !name.isEmpty() && !name.equals("param") && !name.startsWith("gl_"))
                .collect(Collectors.toSet());
    }

    public Optional<Variable> variable(int id) {
        return Optional.ofNullable(variables.get(id));
    }

    public Stream<Instruction> instructions() {
        return functions.values().stream()
                .flatMap(function -> function.blocks().stream())
                .flatMap(block -> block.instructions().stream());
    }

    /** The ids of all that its code reads, or hands to a function. */
    public Set<Integer> idsRead() {
        return instructions()
                .flatMapToInt(it -> switch (it.opcode()) {
                    case SpvOpLoad, SpvOpAccessChain -> IntStream.of(it.operand(2));
                    case SpvOpFunctionCall -> it.operandsFrom(3);
                    default -> IntStream.empty();
                })
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Whether it has Vulkan's specialisation constants, which glslang allows in any version. */
    public boolean hasSpecialisation() {
        return hasSpecialisation;
    }

    public boolean hasMode(int executionMode) {
        return modes.contains(executionMode);
    }

    public Interpolation interpolationOf(Variable variable) {
        return types.interpolationOf(variable.id(), Types.WHOLE);
    }

    /** glslang gives one to each input and output that has none. */
    public int locationOf(Variable variable) {
        return types.decoration(variable.id(), Types.WHOLE, SpvDecorationLocation)
                .orElse(-1);
    }

    /** Of a constant, or of an instruction's result. */
    public Type typeOf(int id) {
        return type(typesOfResults.getOrDefault(id, 0));
    }

    public List<Instruction> phisAt(int label) {
        return phis.getOrDefault(label, List.of());
    }

    /** A constant's numbers, with each float as its bits. */
    public IntStream bitsOf(int id) {
        Instruction constant = Objects.requireNonNull(constants.get(id));
        return switch (constant.opcode()) {
            case SpvOpConstantTrue -> IntStream.of(1);
            case SpvOpConstant -> IntStream.of(constant.operand(2));
            case SpvOpConstantComposite -> constant.operandsFrom(2).flatMap(this::bitsOf);
            default -> Arrays.stream(new int[type(constant.operand(0)).size()]);
        };
    }

    /** Only an instruction that has a result begins with a type and then a new id. */
    private void index(Instruction it) {
        boolean isDeclaration = it.opcode() >= SpvOpTypeVoid && it.opcode() <= SpvOpTypeForwardPointer;
        if (!isDeclaration && it.count() > 1 && types.has(it.operand(0))) {
            typesOfResults.putIfAbsent(it.operand(1), it.operand(0));
        }
        if (it.opcode() == SpvOpLabel) {
            label = it.operand(0);
        } else if (it.opcode() == SpvOpPhi) {
            phis.computeIfAbsent(label, unused -> new ArrayList<>()).add(it);
        }
    }

    private void read(Instruction it) {
        index(it);
        switch (it.opcode()) {
            case SpvOpEntryPoint -> entry = it.operand(1);
            case SpvOpSpecConstant, SpvOpSpecConstantTrue, SpvOpSpecConstantFalse -> hasSpecialisation = true;
            case SpvOpExecutionMode -> modes.add(it.operand(1));
            case SpvOpConstant,
                    SpvOpConstantTrue,
                    SpvOpConstantFalse,
                    SpvOpConstantComposite,
                    SpvOpConstantNull,
                    SpvOpUndef -> constants.put(it.operand(1), it);
            case SpvOpFunctionEnd -> {
                Instruction head = body.remove(0);
                functions.put(
                        head.operand(1), SpirvFunction.of(head.operand(1), head.line(), type(head.operand(0)), body));
                body.clear();
            }
            default -> {
                if (it.opcode() == SpvOpVariable) {
                    variables.put(it.operand(1), variableOf(it));
                }
                if (it.opcode() == SpvOpFunction || !body.isEmpty()) {
                    body.add(it);
                } else {
                    types.read(it, id -> constants.containsKey(id) ? bitsOf(id).sum() : Type.HUGE);
                }
            }
        }
    }

    private Variable variableOf(Instruction it) {
        Variable.Storage storage =
                switch (it.operand(2)) {
                    case SpvStorageClassUniformConstant, SpvStorageClassUniform -> Variable.Storage.UNIFORM;
                    case SpvStorageClassInput -> Variable.Storage.INPUT;
                    case SpvStorageClassOutput -> Variable.Storage.OUTPUT;
                    case SpvStorageClassFunction -> Variable.Storage.LOCAL;
                    default -> Variable.Storage.GLOBAL;
                };
        int id = it.operand(1);
        return new Variable(id, name(id), type(it.operand(0)), storage, it.count() > 3 ? it.operand(3) : 0, it.line());
    }
}
