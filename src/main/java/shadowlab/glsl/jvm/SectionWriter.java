package shadowlab.glsl.jvm;

import static org.objectweb.asm.Opcodes.*;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Op;
import shadowlab.glsl.scalar.Scalars;
import shadowlab.glsl.scalar.Statement;
import shadowlab.glsl.scalar.Value;

/** Writes one section as a method. It takes the place to begin at, and returns the place to go on at. */
final class SectionWriter {
    /** In place of a place: the code has ended. */
    static final int DONE = -1;

    private static final String SCALARS = Scalars.class.getName().replace('.', '/');

    private final MethodVisitor out;
    private final Sections sections;
    private final int section;
    private final Locals locals;
    private final Map<Integer, Label> labels = new TreeMap<>();

    SectionWriter(MethodVisitor out, Sections sections, int section) {
        this.out = out;
        this.sections = sections;
        this.section = section;
        locals = new Locals(out, sections, section);
    }

    /** A place, with its section in the high bits. */
    static int address(int place, Sections sections) {
        int section = sections.sectionAt(place);
        return (section << 16) | (place - sections.start(section));
    }

    /** Returns the method's length in bytes. */
    int write() {
        enter();
        int start = sections.start(section);
        int end = sections.start(section + 1);
        List<Statement> statements = sections.statementsOf(section);
        for (int at = start; at < end; at++) {
            if (statements.get(at - start).op() == Op.LABEL || labels.containsKey(at)) {
                out.visitLabel(labelAt(at));
            }
            write(statements.get(at - start));
        }
        leave(address(end, sections));
        labels.forEach((place, label) -> {
            if (place < start || place >= end) {
                out.visitLabel(label);
                leave(address(place, sections));
            }
        });
        Label last = new Label();
        out.visitLabel(last);
        out.visitMaxs(0, 0);
        return last.getOffset();
    }

    private void enter() {
        Set<Integer> entries = sections.entriesOf(section);
        if (entries.size() > 1) {
            out.visitVarInsn(ILOAD, 1);
            out.visitLookupSwitchInsn(
                    labelAt(sections.start(section)),
                    entries.stream().mapToInt(place -> address(place, sections)).toArray(),
                    entries.stream().map(this::labelAt).toArray(Label[]::new));
        }
    }

    private void leave(int address) {
        Locals.pushInt(out, address);
        out.visitInsn(IRETURN);
    }

    private Label labelAt(int place) {
        return labels.computeIfAbsent(place, unused -> new Label());
    }

    private void write(Statement it) {
        switch (it.op()) {
            case LABEL -> {}
            case RETURN -> leave(DONE);
            case JUMP, JUMP_UNLESS -> {
                it.operands().forEach(locals::push);
                out.visitJumpInsn(
                        it.op() == Op.JUMP ? GOTO : IFEQ,
                        labelAt(sections.ranges().placeOf(it.number())));
            }
            case STORE -> {
                locals.pushBuffer(it.number());
                it.operands().forEach(locals::push);
                out.visitInsn(it.operands().get(1).isFloat() ? FASTORE : IASTORE);
            }
            case INVOKE -> {
                out.visitVarInsn(ALOAD, 0);
                call(INVOKEVIRTUAL, KernelClass.BASE, it);
            }
            case CALL -> call(INVOKESTATIC, SCALARS, it);
            case LOAD -> load(it);
            case LOAD_OR_ZERO -> {
                locals.push(it.operands().get(0));
                choose(IFLT, () -> load(it), Objects.requireNonNull(it.result()).like(0));
            }
            case SELECT -> {
                locals.push(it.operands().get(0));
                choose(IFEQ, it.operands().get(1), it.operands().get(2));
            }
            default -> {
                it.operands().forEach(locals::push);
                operate(it.op(), it.operands().get(0).code());
            }
        }
        if (it.result() != null) {
            locals.pop(it.result());
        }
    }

    private void load(Statement it) {
        locals.pushBuffer(it.number());
        it.operands().forEach(locals::push);
        out.visitInsn(Objects.requireNonNull(it.result()).isFloat() ? FALOAD : IALOAD);
    }

    private void call(int opcode, String owner, Statement it) {
        it.operands().forEach(locals::push);
        String descriptor = it.operands().stream().map(Locals::descriptorOf).collect(Collectors.joining("", "(", ")"))
                + (it.result() == null ? "V" : Locals.descriptorOf(it.result()));
        out.visitMethodInsn(opcode, owner, it.method(), descriptor, false);
    }

    private void operate(Op op, Code code) {
        if (op == Op.FLESS || op == Op.FLEQUAL || op == Op.FEQUAL) {
            // It gives 1 for NaN, which makes all three false.
            out.visitInsn(FCMPG);
        }
        switch (op) {
            case MOVE -> {}
            case FLESS -> choose(IFGE, code.constant(1), code.constant(0));
            case FLEQUAL -> choose(IFGT, code.constant(1), code.constant(0));
            case FEQUAL -> choose(IFNE, code.constant(1), code.constant(0));
            case ILESS -> choose(IF_ICMPGE, code.constant(1), code.constant(0));
            case IEQUAL -> choose(IF_ICMPNE, code.constant(1), code.constant(0));
            default -> out.visitInsn(opcodeOf(op));
        }
    }

    /** Pushes the first value, unless the jump is taken. */
    private void choose(int jump, Value first, Value second) {
        choose(jump, () -> locals.push(first), second);
    }

    private void choose(int jump, Runnable pushFirst, Value second) {
        Label otherwise = new Label();
        Label end = new Label();
        out.visitJumpInsn(jump, otherwise);
        pushFirst.run();
        out.visitJumpInsn(GOTO, end);
        out.visitLabel(otherwise);
        locals.push(second);
        out.visitLabel(end);
    }

    private static int opcodeOf(Op op) {
        return switch (op) {
            case FADD -> FADD;
            case FSUB -> FSUB;
            case FMUL -> FMUL;
            case FDIV -> FDIV;
            case FNEG -> FNEG;
            case IADD -> IADD;
            case ISUB -> ISUB;
            case IMUL -> IMUL;
            case AND -> IAND;
            case OR -> IOR;
            case XOR -> IXOR;
            case SHL -> ISHL;
            case SHR -> ISHR;
            case USHR -> IUSHR;
            case TO_INT -> F2I;
            case TO_FLOAT -> I2F;
            default -> throw new IllegalStateException(op + " is not one instruction");
        };
    }
}
