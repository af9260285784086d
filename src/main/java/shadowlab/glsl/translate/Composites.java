package shadowlab.glsl.translate;

import static org.lwjgl.util.spvc.Spv.*;

import java.util.Optional;
import java.util.stream.Stream;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Instruction;
import shadowlab.glsl.spirv.Type;

/** Building vectors, matrices, arrays and structs, and taking them apart. Mostly this writes no code at all. */
final class Composites {
    private Composites() {}

    static Optional<Values> evaluate(Instruction it, Translator in) {
        return Optional.ofNullable(
                switch (it.opcode()) {
                    case SpvOpUndef -> in.zeros(in.module().type(it.operand(0)));
                    case SpvOpCopyObject -> in.values(it.operand(2));
                    case SpvOpCompositeConstruct ->
                        Values.joined(it.operandsFrom(2).mapToObj(in::values));
                    case SpvOpCompositeExtract ->
                        in.values(it.operand(2))
                                .slice(
                                        offset(it, 2, in),
                                        in.module().type(it.operand(0)).size());
                    case SpvOpCompositeInsert ->
                        in.values(it.operand(3)).with(offset(it, 3, in), in.values(it.operand(2)));
                    case SpvOpVectorShuffle -> {
                        Values both = Values.joined(Stream.of(in.values(it.operand(2)), in.values(it.operand(3))));
                        yield Values.of(it.count() - 4, i -> both.get(Math.max(0, it.operand(4 + i))));
                    }
                    case SpvOpVectorExtractDynamic ->
                        component(
                                in.values(it.operand(2)),
                                in.values(it.operand(3)).first());
                    default -> null;
                });
    }

    /** Of the part of an operand that the operands after it lead to. */
    private static int offset(Instruction it, int operand, Translator in) {
        Type type = in.module().typeOf(it.operand(operand));
        int offset = 0;
        for (int i = operand + 1; i < it.count(); i++) {
            offset += type.offsetOf(it.operand(i));
            type = type.part(it.operand(i));
        }
        return offset;
    }

    private static Values component(Values vector, Value index) {
        Value chosen = vector.first();
        for (int i = 1; i < vector.size(); i++) {
            chosen = index.less(index.like(i)).select(chosen, vector.get(i));
        }
        return Values.of(chosen);
    }
}
