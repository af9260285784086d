package shadowlab.glsl.spirv;

import static org.lwjgl.util.spvc.Spv.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Builds a module's types from their declarations, names and decorations. A pointer counts as what it points to. */
final class Types {
    /** In place of a member's number. */
    static final int WHOLE = -1;

    private static final Type VOID = new Type.Struct("void", List.of(), false, 0);
    private static final List<String> DIMENSIONS = List.of("1D", "2D", "3D", "Cube", "2DRect", "Buffer", "Subpass");

    private record Subject(int id, int member) {}

    private record Decoration(Subject subject, int kind) {}

    private final Map<Integer, Type> types = new HashMap<>();
    private final Map<Subject, String> names = new HashMap<>();
    private final Map<Decoration, Integer> decorations = new HashMap<>();

    Type get(int id) {
        return types.getOrDefault(id, VOID);
    }

    boolean has(int id) {
        return types.containsKey(id);
    }

    String nameOf(int id) {
        return names.getOrDefault(new Subject(id, WHOLE), "");
    }

    Optional<Integer> decoration(int id, int member, int kind) {
        return Optional.ofNullable(decorations.get(new Decoration(new Subject(id, member), kind)));
    }

    Interpolation interpolationOf(int id, int member) {
        if (decoration(id, member, SpvDecorationFlat).isPresent()) {
            return Interpolation.FLAT;
        }
        return decoration(id, member, SpvDecorationNoPerspective).isPresent()
                ? Interpolation.NOPERSPECTIVE
                : Interpolation.SMOOTH;
    }

    void read(Instruction it, IntUnaryOperator constants) {
        switch (it.opcode()) {
            case SpvOpName -> names.put(new Subject(it.operand(0), WHOLE), it.textFrom(1));
            case SpvOpMemberName -> names.put(new Subject(it.operand(0), it.operand(1)), it.textFrom(2));
            case SpvOpDecorate -> decorate(it, WHOLE, it.operand(1));
            case SpvOpMemberDecorate -> decorate(it, it.operand(1), it.operand(2));
            default -> declared(it, constants).ifPresent(type -> types.put(it.operand(0), type));
        }
    }

    private void decorate(Instruction it, int member, int kind) {
        decorations.put(new Decoration(new Subject(it.operand(0), member), kind), it.operand(it.count() - 1));
    }

    private Optional<Type> declared(Instruction it, IntUnaryOperator constants) {
        return Optional.ofNullable(
                switch (it.opcode()) {
                    case SpvOpTypeBool -> new Type.Single(Type.Scalar.BOOL);
                    case SpvOpTypeFloat -> new Type.Single(Type.Scalar.FLOAT);
                    case SpvOpTypeInt -> new Type.Single(it.operand(2) == 0 ? Type.Scalar.UINT : Type.Scalar.INT);
                    case SpvOpTypeVector ->
                        Type.Sequence.of(prefixFor(it) + "vec" + it.operand(2), get(it.operand(1)), it.operand(2));
                    case SpvOpTypeMatrix -> matrix(get(it.operand(1)), it.operand(2));
                    case SpvOpTypeArray -> array(get(it.operand(1)), constants.applyAsInt(it.operand(2)));
                    case SpvOpTypeStruct -> struct(it);
                    case SpvOpTypeImage -> sampler(it);
                    case SpvOpTypeSampledImage -> get(it.operand(1));
                    case SpvOpTypePointer -> get(it.operand(2));
                    default -> null;
                });
    }

    private String prefixFor(Instruction it) {
        String scalar = get(it.operand(1)).name();
        return scalar.equals("float") ? "" : scalar.substring(0, 1);
    }

    private static Type matrix(Type column, int columns) {
        return Type.Sequence.of(
                "mat" + columns + (column.size() == columns ? "" : "x" + column.size()), column, columns);
    }

    private static Type array(Type element, int length) {
        return Type.Sequence.of(element.name() + "[" + length + "]", element, length);
    }

    private Type struct(Instruction it) {
        int id = it.operand(0);
        List<Type.Member> members = new ArrayList<>();
        int size = 0;
        for (int i = 0; i < it.count() - 1; i++) {
            Type type = get(it.operand(i + 1));
            members.add(
                    new Type.Member(names.getOrDefault(new Subject(id, i), ""), type, size, interpolationOf(id, i)));
            size = Math.min(Type.HUGE, size + type.size());
        }
        return new Type.Struct(
                nameOf(id), members, decoration(id, WHOLE, SpvDecorationBlock).isPresent(), size);
    }

    private Type sampler(Instruction it) {
        return new Type.Sampler(
                prefixFor(it) + "sampler" + DIMENSIONS.get(it.operand(2)) + (it.operand(5) == 1 ? "MS" : "")
                        + (it.operand(4) == 1 ? "Array" : "") + (it.operand(3) == 1 ? "Shadow" : ""));
    }
}
