package shadowlab.glsl.translate;

import static org.lwjgl.util.spvc.Spv.SpvOpExtInst;
import static org.lwjgl.util.spvc.Spv.SpvOpFDiv;
import static org.lwjgl.util.spvc.Spv.SpvOpFMod;
import static org.lwjgl.util.spvc.Spv.SpvOpSDiv;
import static org.lwjgl.util.spvc.Spv.SpvOpSMod;
import static org.lwjgl.util.spvc.Spv.SpvOpUDiv;
import static org.lwjgl.util.spvc.Spv.SpvOpUMod;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Instruction;

/** The operands for which GLSL 3.30 does not say what an operation gives, so that GPUs differ. */
final class UndefinedResults {

    private UndefinedResults() {}

    static void report(Instruction it, Translator in, Events events) {
        switch (it.opcode()) {
            case SpvOpFDiv, SpvOpSDiv, SpvOpUDiv, SpvOpFMod, SpvOpSMod, SpvOpUMod ->
                events.undefined("divide", () -> any(in.values(it.operand(3)), x -> x.equalTo(x.like(0))));
            case SpvOpExtInst -> ofFunction(it.operand(3), i -> in.values(it.operand(4 + i)), events);
            default -> {}
        }
    }

    private static void ofFunction(int number, IntFunction<Values> argument, Events events) {
        Values x = argument.apply(0);
        if (number == BuiltInFunctions.NORMALIZE) {
            events.undefined("normalize", () -> x.dot(x).equalTo(x.first().like(0)));
        }
        switch (BuiltInFunctions.nameOf(number)) {
            case POW -> events.undefined("pow", () -> any(x, it -> it.less(it.like(0))));
            case SQRT, INVERSE_SQRT -> events.undefined("sqrt", () -> any(x, it -> it.less(it.like(0))));
            case LOG, LOG2 -> events.undefined("log", () -> any(x, it -> it.atMost(it.like(0))));
            case ASIN, ACOS ->
                events.undefined("acos", () -> any(x, it -> it.like(1).less(it.call("abs"))));
            case FCLAMP ->
                events.undefined(
                        "clamp",
                        () -> argument.apply(2)
                                .zip(argument.apply(1), Value::less)
                                .reduce(Value::or));
            case SMOOTHSTEP ->
                events.undefined(
                        "smoothstep",
                        () -> argument.apply(1).zip(x, Value::atMost).reduce(Value::or));
            default -> {}
        }
    }

    private static Value any(Values values, UnaryOperator<Value> test) {
        return values.map(test).reduce(Value::or);
    }
}
