package shadowlab.glsl.scalar;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import shadowlab.collections.Lists;

/**
 * Builds the scalar code of one shader. Each piece of arithmetic is done as early as its operands allow: at once if they
 * are constants, in the preamble that runs once a draw if they are uniform, and otherwise in the current block.
 */
public final class Code {
    private final Block preamble = new Block(Listing.PREAMBLE);
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Long, Value> constants = new HashMap<>();

    /** The preamble's results, so that none is worked out twice. */
    private final Map<Statement, Value> uniforms = new HashMap<>();

    private Block current = new Block(Listing.BODY);
    private int labels = Listing.BODY + 1;
    private int registers;
    private int size;

    public Code() {
        blocks.add(current);
    }

    /** How many operations there are outside the preamble. */
    public int size() {
        return size;
    }

    /** How many values have been made. */
    public int registers() {
        return registers;
    }

    public Value constant(float value) {
        return constant(true, Float.floatToRawIntBits(value));
    }

    public Value constant(int value) {
        return constant(false, value);
    }

    public Value constant(boolean isFloat, int bits) {
        return constants.computeIfAbsent(
                2L * bits + (isFloat ? 1 : 0), key -> new Value(this, isFloat, Value.Known.WHEN_COMPILED, bits));
    }

    /** A value that is set by {@link #move}, as often as needed. */
    public Value register(boolean isFloat) {
        return new Value(this, isFloat, Value.Known.EACH_TIME, registers++);
    }

    public void move(Value register, Value from) {
        current.statements.add(new Statement(Op.MOVE, register, List.of(from), 0, ""));
    }

    public Value load(Buffer buffer, Value index) {
        return load(Op.LOAD, buffer, index);
    }

    private Value load(Op op, Buffer buffer, Value index) {
        Statement load = new Statement(op, null, List.of(index), buffer.number(), "");
        return add(load, buffer.isFloat(), buffer.isUniform() && index.isUniform());
    }

    public Value load(Buffer buffer, int index) {
        return load(buffer, constant(index));
    }

    /** A negative index gives 0. */
    public Value loadOrZero(Buffer buffer, Value index) {
        return load(Op.LOAD_OR_ZERO, buffer, index);
    }

    /** A uniform buffer is filled by the preamble. */
    public void store(Buffer buffer, Value index, Value value) {
        Statement store = Statement.of(Op.STORE, buffer.number(), index, value.reinterpreted(buffer.isFloat()));
        (buffer.isUniform() ? preamble : current).statements.add(store);
        size += buffer.isUniform() ? 0 : 1;
    }

    /** Calls a method of the kernel that returns nothing. */
    public void invoke(String method, Value... arguments) {
        current.statements.add(new Statement(Op.INVOKE, null, List.of(arguments), 0, method));
    }

    /** Calls a method of the kernel that returns a float or an int. */
    public Value ask(String method, boolean isFloat, Value... arguments) {
        return add(new Statement(Op.INVOKE, null, List.of(arguments), 0, method), isFloat, false);
    }

    public Block newBlock() {
        return new Block(labels++);
    }

    public Block current() {
        return current;
    }

    /** Puts a new block after all the others, and goes on in it. */
    public void begin(Block block) {
        blocks.add(block);
        current = block;
    }

    /** Goes on in a block that was left without its jump. */
    public void resume(Block block) {
        current = block;
    }

    public void jump(Block to) {
        current.statements.add(Statement.of(Op.JUMP, to.label));
    }

    public void branch(Value condition, Block ifTrue, Block ifFalse) {
        current.statements.add(Statement.of(Op.JUMP_UNLESS, ifFalse.label, condition));
        jump(ifTrue);
        size++;
    }

    /** Adds a loop whose body is handed each number from the first to just before the end. */
    public void count(Value first, Value end, Consumer<Value> body) {
        Value counter = register(false);
        Block test = newBlock();
        Block inside = newBlock();
        Block after = newBlock();
        move(counter, first);
        jump(test);
        begin(test);
        branch(counter.less(end), inside, after);
        begin(inside);
        body.accept(counter);
        move(counter, counter.plus(1));
        jump(test);
        begin(after);
    }

    /** Ends the code here. */
    public Listing finish() {
        preamble.statements.add(Statement.of(Op.RETURN, 0));
        current.statements.add(Statement.of(Op.RETURN, 0));
        return Listing.of(Lists.concat(List.of(preamble), blocks));
    }

    Value apply(Op op, Value... operands) {
        if (Stream.of(operands).allMatch(Value::isConstant)) {
            return constant(op.givesFloat(), op.fold(operands[0].number(), operands[operands.length - 1].number()));
        }
        return add(Statement.of(op, 0, operands), op.givesFloat());
    }

    Value select(Value condition, Value ifTrue, Value ifFalse) {
        if (condition.isConstant()) {
            return condition.number() == 0 ? ifFalse : ifTrue;
        }
        return ifTrue == ifFalse
                ? ifTrue
                : add(Statement.of(Op.SELECT, 0, condition, ifTrue, ifFalse), ifTrue.isFloat());
    }

    /** Calls a method of {@link Scalars}. */
    public Value call(String function, Value... arguments) {
        Method method = Scalars.named(function);
        if (!Stream.of(arguments).allMatch(Value::isConstant)) {
            return add(
                    new Statement(Op.CALL, null, List.of(arguments), 0, function),
                    method.getReturnType() == float.class);
        }
        try {
            Object result =
                    method.invoke(null, Stream.of(arguments).map(Code::boxed).toArray());
            return result instanceof Float real ? constant(real) : constant((Integer) result);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(function, impossible);
        }
    }

    private static Object boxed(Value constant) {
        if (constant.isFloat()) {
            return Float.intBitsToFloat(constant.number());
        }
        return constant.number();
    }

    private Value add(Statement statement, boolean isFloat) {
        return add(statement, isFloat, statement.operands().stream().allMatch(Value::isUniform));
    }

    private Value add(Statement statement, boolean isFloat, boolean isUniform) {
        if (isUniform) {
            return uniforms.computeIfAbsent(
                    statement,
                    it -> append(preamble, it, new Value(this, isFloat, Value.Known.ONCE_A_DRAW, registers++)));
        }
        size++;
        return append(current, statement, register(isFloat));
    }

    private static Value append(Block block, Statement it, Value result) {
        block.statements.add(new Statement(it.op(), result, it.operands(), it.number(), it.method()));
        return result;
    }
}
