package shadowlab.glsl.translate;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Instruction;
import shadowlab.text.Keyword;

/** GLSL 3.30's built-in functions, by the formulas in chapter 8 of its specification. */
final class BuiltInFunctions {
    /** The instruction set GLSL.std.450, in the order of its numbers, up to the first function that GLSL 3.30 lacks. */
    enum Name {
        NONE,
        ROUND,
        ROUND_EVEN,
        TRUNC,
        FABS,
        SABS,
        FSIGN,
        SSIGN,
        FLOOR,
        CEIL,
        FRACT,
        RADIANS,
        DEGREES,
        SIN,
        COS,
        TAN,
        ASIN,
        ACOS,
        ATAN,
        SINH,
        COSH,
        TANH,
        ASINH,
        ACOSH,
        ATANH,
        ATAN2,
        POW,
        EXP,
        LOG,
        EXP2,
        LOG2,
        SQRT,
        INVERSE_SQRT,
        DETERMINANT,
        INVERSE,
        MODF,
        MODF_STRUCT,
        FMIN,
        UMIN,
        SMIN,
        FMAX,
        UMAX,
        SMAX,
        FCLAMP,
        UCLAMP,
        SCLAMP,
        MIX,
        IMIX,
        STEP,
        SMOOTHSTEP
    }

    private static final List<Name> NAMES = List.of(Name.values());

    private static final int LENGTH = 66;
    private static final int DISTANCE = 67;
    private static final int CROSS = 68;
    static final int NORMALIZE = 69;
    private static final int FACE_FORWARD = 70;
    private static final int REFLECT = 71;
    private static final int REFRACT = 72;

    private BuiltInFunctions() {}

    /** The geometric functions have none. */
    static Name nameOf(int number) {
        return number < NAMES.size() ? NAMES.get(number) : Name.NONE;
    }

    static Values call(Instruction it, Translator in) {
        IntFunction<Values> argument = i -> in.values(it.operand(4 + i));
        Values x = argument.apply(0);
        if (it.operand(3) >= NAMES.size()) {
            return geometric(it.operand(3), x, argument, in);
        }
        Name name = NAMES.get(it.operand(3));
        return switch (name) {
            case DETERMINANT -> Values.of(Matrix.square(x).determinant());
            case INVERSE -> Matrix.square(x).inverse();
            case MODF -> {
                Values whole = x.map(BuiltInFunctions::trunc);
                in.assign(it.operand(5), whole);
                yield x.minus(whole);
            }
            case MODF_STRUCT ->
                Values.joined(Stream.of(x.minus(x.map(BuiltInFunctions::trunc)), x.map(BuiltInFunctions::trunc)));
            default ->
                switch (it.count() - 4) {
                    case 1 -> x.map(a -> ofOne(name, a));
                    case 2 -> x.zip(argument.apply(1), (a, b) -> ofTwo(name, a, b));
                    default ->
                        Values.of(
                                in.module().type(it.operand(0)).size(),
                                i -> ofThree(
                                        name,
                                        x.get(i),
                                        argument.apply(1).get(i),
                                        argument.apply(2).get(i)));
                };
        };
    }

    private static Value ofOne(Name name, Value x) {
        return switch (name) {
            case ROUND, ROUND_EVEN -> x.call("roundEven");
            case TRUNC -> trunc(x);
            case FABS -> x.call("abs");
            case SABS -> x.max(x.negated());
            case FSIGN, SSIGN ->
                x.like(0).less(x).select(x.like(1), x.less(x.like(0)).select(x.like(-1), x.like(0)));
            case CEIL -> x.call("ceil");
            case FRACT -> x.minus(x.floor());
            case RADIANS -> x.times(Math.PI / 180);
            case DEGREES -> x.times(180 / Math.PI);
            case ATAN -> x.call("atan", x.like(1));
            case INVERSE_SQRT -> x.call("sqrt").reciprocal();
            default -> x.call(Keyword.of(name));
        };
    }

    private static Value ofTwo(Name name, Value x, Value y) {
        return switch (name) {
            case ATAN2 -> x.call("atan", y);
            case FMIN, SMIN -> x.min(y);
            case FMAX, SMAX -> x.max(y);
            case UMIN -> Operators.unsigned(Operators.unsigned(x).min(Operators.unsigned(y)));
            case UMAX -> Operators.unsigned(Operators.unsigned(x).max(Operators.unsigned(y)));
            case STEP -> y.less(x).select(x.like(0), x.like(1));
            default -> x.call(Keyword.of(name), y);
        };
    }

    private static Value ofThree(Name name, Value x, Value y, Value z) {
        return switch (name) {
            case UCLAMP -> ofTwo(Name.UMIN, ofTwo(Name.UMAX, x, y), z);
            case MIX -> x.times(z.like(1).minus(z)).plus(y.times(z));
            case SMOOTHSTEP -> {
                Value t = z.minus(x).over(y.minus(x)).clamp(z.like(0), z.like(1));
                yield t.times(t).times(t.like(3).minus(t.times(2)));
            }
            default -> x.clamp(y, z);
        };
    }

    private static Values geometric(int number, Values x, IntFunction<Values> argument, Translator in) {
        return switch (number) {
            case LENGTH -> Values.of(x.length());
            case DISTANCE -> Values.of(x.minus(argument.apply(1)).length());
            case CROSS -> cross(x, argument.apply(1));
            case NORMALIZE -> x.times(x.length().reciprocal());
            case FACE_FORWARD -> {
                Value faces =
                        argument.apply(2).dot(argument.apply(1)).less(x.first().like(0));
                yield x.map(n -> faces.select(n, n.negated()));
            }
            case REFLECT ->
                x.minus(argument.apply(1).times(argument.apply(1).dot(x).times(2)));
            case REFRACT -> refract(x, argument.apply(1), argument.apply(2).first());
            default -> throw in.unsupported("glsl.newFunction");
        };
    }

    private static Values cross(Values a, Values b) {
        return Values.of(
                3,
                i -> a.get((i + 1) % 3)
                        .times(b.get((i + 2) % 3))
                        .minus(a.get((i + 2) % 3).times(b.get((i + 1) % 3))));
    }

    private static Values refract(Values incident, Values normal, Value eta) {
        Value one = eta.like(1);
        Value cosine = normal.dot(incident);
        Value k = one.minus(eta.times(eta).times(one.minus(cosine.times(cosine))));
        Value isReflected = k.less(k.like(0));
        return incident.times(eta)
                .minus(normal.times(eta.times(cosine).plus(k.call("sqrt"))))
                .map(it -> isReflected.select(k.like(0), it));
    }

    private static Value trunc(Value x) {
        return x.less(x.like(0)).select(x.call("ceil"), x.floor());
    }
}
