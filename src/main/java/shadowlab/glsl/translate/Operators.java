package shadowlab.glsl.translate;

import static org.lwjgl.util.spvc.Spv.*;

import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import shadowlab.glsl.scalar.Op;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Instruction;
import shadowlab.glsl.spirv.Type;

/** GLSL's operators and conversions, and the built-in functions that SPIR-V has an instruction for. */
final class Operators {
    private Operators() {}

    static Optional<Values> evaluate(Instruction it, Translator in) {
        UnaryOperator<Value> unary = unary(it.opcode());
        if (unary != null) {
            return Optional.of(in.values(it.operand(2)).map(unary));
        }
        BinaryOperator<Value> binary = binary(it.opcode());
        if (binary != null) {
            return Optional.of(in.values(it.operand(2)).zip(in.values(it.operand(3)), binary));
        }
        return it.count() < 3
                ? Optional.empty()
                : Optional.ofNullable(onWholes(it, in.module().type(it.operand(0)), i -> in.values(it.operand(2 + i))));
    }

    private static @Nullable UnaryOperator<Value> unary(int opcode) {
        return switch (opcode) {
            case SpvOpFNegate, SpvOpSNegate -> Value::negated;
            case SpvOpLogicalNot -> Value::not;
            case SpvOpNot -> a -> a.apply(Op.XOR, a.like(-1));
            case SpvOpConvertFToS -> Value::toInt;
            case SpvOpConvertSToF -> Value::toFloat;
            case SpvOpConvertFToU -> a -> a.call("toUnsigned");
            case SpvOpConvertUToF -> a -> a.call("fromUnsigned");
            case SpvOpIsNan -> a -> a.equalTo(a).not();
            case SpvOpIsInf -> a -> a.call("abs").equalTo(a.like(Double.POSITIVE_INFINITY));
            default -> null;
        };
    }

    private static @Nullable BinaryOperator<Value> binary(int opcode) {
        return switch (opcode) {
            case SpvOpFAdd, SpvOpIAdd -> Value::plus;
            case SpvOpFSub, SpvOpISub -> Value::minus;
            case SpvOpFMul, SpvOpIMul, SpvOpVectorTimesScalar, SpvOpMatrixTimesScalar -> Value::times;
            case SpvOpFDiv, SpvOpSDiv -> Value::over;
            case SpvOpUDiv -> (a, b) -> a.call("divideUnsigned", b);
            case SpvOpFMod -> (a, b) -> a.minus(b.times(a.over(b).floor()));
            case SpvOpSMod -> (a, b) -> a.call("remainder", b);
            case SpvOpUMod -> (a, b) -> a.call("remainderUnsigned", b);
            case SpvOpShiftLeftLogical -> (a, b) -> a.apply(Op.SHL, b);
            case SpvOpShiftRightArithmetic -> (a, b) -> a.apply(Op.SHR, b);
            case SpvOpShiftRightLogical -> (a, b) -> a.apply(Op.USHR, b);
            case SpvOpBitwiseAnd -> Value::and;
            case SpvOpBitwiseOr -> Value::or;
            // A bool uniform is a constant, and often decides by itself.
            case SpvOpLogicalAnd -> (a, b) -> a.isConstant() ? a.select(b, a) : a.and(b);
            case SpvOpLogicalOr -> (a, b) -> a.isConstant() ? a.select(a, b) : a.or(b);
            case SpvOpBitwiseXor, SpvOpLogicalNotEqual -> (a, b) -> a.apply(Op.XOR, b);
            case SpvOpFOrdEqual, SpvOpIEqual, SpvOpLogicalEqual -> Value::equalTo;
            case SpvOpFUnordNotEqual, SpvOpINotEqual -> (a, b) -> a.equalTo(b).not();
            case SpvOpFOrdLessThan, SpvOpSLessThan -> Value::less;
            case SpvOpFOrdGreaterThan, SpvOpSGreaterThan -> (a, b) -> b.less(a);
            case SpvOpFOrdLessThanEqual, SpvOpSLessThanEqual -> Value::atMost;
            case SpvOpFOrdGreaterThanEqual, SpvOpSGreaterThanEqual -> (a, b) -> b.atMost(a);
            case SpvOpULessThan -> (a, b) -> unsigned(a).less(unsigned(b));
            case SpvOpUGreaterThan -> (a, b) -> unsigned(b).less(unsigned(a));
            case SpvOpULessThanEqual -> (a, b) -> unsigned(a).atMost(unsigned(b));
            case SpvOpUGreaterThanEqual -> (a, b) -> unsigned(b).atMost(unsigned(a));
            default -> null;
        };
    }

    private static @Nullable Values onWholes(Instruction it, Type result, IntFunction<Values> operand) {
        return switch (it.opcode()) {
            case SpvOpBitcast -> operand.apply(0).map(a -> a.reinterpreted(result.scalarAt(0) == Type.Scalar.FLOAT));
            case SpvOpAny -> Values.of(operand.apply(0).reduce(Value::or));
            case SpvOpAll -> Values.of(operand.apply(0).reduce(Value::and));
            case SpvOpSelect ->
                Values.of(
                        result.size(),
                        i -> operand.apply(0)
                                .get(i)
                                .select(
                                        operand.apply(1).get(i),
                                        operand.apply(2).get(i)));
            case SpvOpDot -> Values.of(operand.apply(0).dot(operand.apply(1)));
            case SpvOpTranspose -> new Matrix(operand.apply(0), result.count()).transposed();
            case SpvOpVectorTimesMatrix -> new Matrix(operand.apply(0), 1).times(operand.apply(1));
            case SpvOpMatrixTimesVector -> new Matrix(operand.apply(0), result.size()).times(operand.apply(1));
            case SpvOpMatrixTimesMatrix, SpvOpOuterProduct ->
                new Matrix(operand.apply(0), result.part(0).size()).times(operand.apply(1));
            default -> null;
        };
    }

    /** With the top bit turned over, uints compare as ints do. Doing it twice gives the uint back. */
    static Value unsigned(Value a) {
        return a.apply(Op.XOR, a.like(Integer.MIN_VALUE));
    }
}
