package shadowlab.glsl.scalar;

/** What a {@link Statement} does. A bool is the int 0 or 1. No arithmetic can fail, so any of it can be done early. */
public enum Op {
    FADD(Result.FLOAT),
    FSUB(Result.FLOAT),
    FMUL(Result.FLOAT),
    FDIV(Result.FLOAT),
    FNEG(Result.FLOAT),
    IADD(Result.INT),
    ISUB(Result.INT),
    IMUL(Result.INT),
    AND(Result.INT),
    OR(Result.INT),
    XOR(Result.INT),
    SHL(Result.INT),
    SHR(Result.INT),
    USHR(Result.INT),
    TO_INT(Result.INT),
    TO_FLOAT(Result.FLOAT),
    FLESS(Result.INT),
    FLEQUAL(Result.INT),
    FEQUAL(Result.INT),
    ILESS(Result.INT),
    IEQUAL(Result.INT),
    /** The second operand if the first is true, and otherwise the third. */
    SELECT(Result.OTHER),
    /** Calls a static method that has no side effects. */
    CALL(Result.OTHER),
    MOVE(Result.OTHER),
    /** From a buffer, at an index. */
    LOAD(Result.OTHER),
    /** The same, but a negative index gives 0. */
    LOAD_OR_ZERO(Result.OTHER),

    /** Into a buffer, at an index, a value. */
    STORE(Result.NONE),
    /** Calls a method of the kernel itself, which may have a result. */
    INVOKE(Result.NONE),
    LABEL(Result.NONE),
    JUMP(Result.NONE),
    JUMP_UNLESS(Result.NONE),
    RETURN(Result.NONE);

    enum Result {
        FLOAT,
        INT,
        /** It depends on the operands. */
        OTHER,
        /** The statement is there for its effect. */
        NONE
    }

    private final Result result;

    Op(Result result) {
        this.result = result;
    }

    boolean givesFloat() {
        return result == Result.FLOAT;
    }

    boolean hasEffect() {
        return result == Result.NONE;
    }

    public boolean loads() {
        return this == LOAD || this == LOAD_OR_ZERO;
    }

    public boolean jumps() {
        return this == JUMP || this == JUMP_UNLESS;
    }

    /** The result for constant operands, as the JVM would work it out. Each number is given as its bits. */
    int fold(int a, int b) {
        float x = Float.intBitsToFloat(a);
        float y = Float.intBitsToFloat(b);
        return switch (this) {
            case FADD -> Float.floatToRawIntBits(x + y);
            case FSUB -> Float.floatToRawIntBits(x - y);
            case FMUL -> Float.floatToRawIntBits(x * y);
            case FDIV -> Float.floatToRawIntBits(x / y);
            case FNEG -> Float.floatToRawIntBits(-x);
            case IADD -> a + b;
            case ISUB -> a - b;
            case IMUL -> a * b;
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHL -> a << b;
            case SHR -> a >> b;
            case USHR -> a >>> b;
            case TO_INT -> (int) x;
            case TO_FLOAT -> Float.floatToRawIntBits((float) a);
            case FLESS -> x < y ? 1 : 0;
            case FLEQUAL -> x <= y ? 1 : 0;
            case FEQUAL -> x == y ? 1 : 0;
            case ILESS -> a < b ? 1 : 0;
            case IEQUAL -> a == b ? 1 : 0;
            default -> throw new IllegalStateException(this + " is not arithmetic");
        };
    }
}
