package shadowlab.glsl.scalar;

/** One float or int of some {@link Code}. Arithmetic on it adds to that code, and gives the result as another value. */
public final class Value {
    /** When a value becomes known. A result is known when its last operand is. */
    enum Known {
        WHEN_COMPILED,
        ONCE_A_DRAW,
        EACH_TIME
    }

    private final Code code;
    private final boolean isFloat;
    private final Known known;
    private final int number;

    Value(Code code, boolean isFloat, Known known, int number) {
        this.code = code;
        this.isFloat = isFloat;
        this.known = known;
        this.number = number;
    }

    public Code code() {
        return code;
    }

    public boolean isFloat() {
        return isFloat;
    }

    public boolean isConstant() {
        return known == Known.WHEN_COMPILED;
    }

    /** Whether it is the same for every vertex or fragment of a draw. */
    public boolean isUniform() {
        return known != Known.EACH_TIME;
    }

    /** A constant's bits, or else the number of its register. */
    public int number() {
        return number;
    }

    /** A constant of the same type. */
    public Value like(double constant) {
        return isFloat ? code.constant((float) constant) : code.constant((int) constant);
    }

    public Value plus(Value other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        }
        return apply(isFloat ? Op.FADD : Op.IADD, other);
    }

    public Value plus(double constant) {
        return plus(like(constant));
    }

    public Value minus(Value other) {
        return other.is(0) ? this : apply(isFloat ? Op.FSUB : Op.ISUB, other);
    }

    public Value times(Value other) {
        if (is(1) || other.is(1)) {
            return is(1) ? other : this;
        }
        return apply(isFloat ? Op.FMUL : Op.IMUL, other);
    }

    public Value times(double constant) {
        return times(like(constant));
    }

    public Value over(Value other) {
        if (other.is(1)) {
            return this;
        }
        return isFloat ? apply(Op.FDIV, other) : call("divide", other);
    }

    public Value reciprocal() {
        return like(1).over(this);
    }

    public Value negated() {
        return isFloat ? code.apply(Op.FNEG, this) : like(0).minus(this);
    }

    public Value less(Value other) {
        return apply(isFloat ? Op.FLESS : Op.ILESS, other);
    }

    public Value atMost(Value other) {
        return isFloat ? apply(Op.FLEQUAL, other) : other.less(this).not();
    }

    public Value equalTo(Value other) {
        return apply(isFloat ? Op.FEQUAL : Op.IEQUAL, other);
    }

    public Value not() {
        return apply(Op.XOR, like(1));
    }

    public Value and(Value other) {
        return apply(Op.AND, other);
    }

    public Value or(Value other) {
        return apply(Op.OR, other);
    }

    /** This is the condition. */
    public Value select(Value ifTrue, Value ifFalse) {
        return code.select(this, ifTrue, ifFalse);
    }

    /** If this is NaN, the other one, as on a GPU. */
    public Value min(Value other) {
        return isFloat ? less(other).select(this, other) : call("min", other);
    }

    public Value max(Value other) {
        return isFloat ? other.less(this).select(this, other) : call("max", other);
    }

    public Value clamp(Value least, Value most) {
        return max(least).min(most);
    }

    public Value mix(Value other, Value share) {
        return plus(other.minus(this).times(share));
    }

    public Value floor() {
        return call("floor");
    }

    public Value toFloat() {
        return isFloat ? this : code.apply(Op.TO_FLOAT, this);
    }

    public Value toInt() {
        return isFloat ? code.apply(Op.TO_INT, this) : this;
    }

    /** The same bits as a float, or as an int. */
    public Value reinterpreted(boolean asFloat) {
        if (asFloat == isFloat) {
            return this;
        }
        return call(asFloat ? "fromBits" : "toBits");
    }

    public Value apply(Op op, Value other) {
        return code.apply(op, this, other);
    }

    /** Calls a method of {@link Scalars}. */
    public Value call(String function) {
        return code.call(function, this);
    }

    public Value call(String function, Value other) {
        return code.call(function, this, other);
    }

    private boolean is(int constant) {
        return isConstant() && number == (isFloat ? Float.floatToRawIntBits((float) constant) : constant);
    }
}
