package shadowlab.glsl.jvm;

import static org.objectweb.asm.Opcodes.*;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.objectweb.asm.MethodVisitor;
import shadowlab.glsl.scalar.Op;
import shadowlab.glsl.scalar.Statement;
import shadowlab.glsl.scalar.Value;

/** Where one section's method keeps its values and buffers. A local variable is used again once its value is dead. */
final class Locals {
    private final MethodVisitor out;
    private final Map<Value, Integer> slots = new HashMap<>();
    private final Map<Integer, Integer> buffers = new HashMap<>();

    /** The first two are the kernel and the place to begin at. */
    private int count = 2;

    /** Writes the code that gives every local variable a value, as the JVM demands of a method with several entries. */
    Locals(MethodVisitor out, Sections sections, int section) {
        this.out = out;
        List<Statement> statements = sections.statementsOf(section);
        List<Value> own = statements.stream()
                .flatMap(Statement::registers)
                .distinct()
                .filter(it -> !sections.isField(it))
                .toList();
        allocate(own.stream().filter(Value::isFloat).toList(), sections.ranges());
        allocate(own.stream().filter(it -> !it.isFloat()).toList(), sections.ranges());
        for (Statement it : statements) {
            if ((it.op().loads() || it.op() == Op.STORE) && !buffers.containsKey(it.number())) {
                fetchBuffer(
                        it.number(),
                        Objects.requireNonNullElseGet(
                                        it.result(), () -> it.operands().get(1))
                                .isFloat());
            }
        }
    }

    static String fieldFor(Value value) {
        return "r" + value.number();
    }

    static String descriptorOf(Value value) {
        return value.isFloat() ? "F" : "I";
    }

    static void pushInt(MethodVisitor out, int value) {
        if (value >= -1 && value <= 5) {
            out.visitInsn(ICONST_0 + value);
        } else if (value == (short) value) {
            out.visitIntInsn(SIPUSH, value);
        } else {
            out.visitLdcInsn(value);
        }
    }

    void push(Value value) {
        if (value.isConstant() && value.isFloat()) {
            out.visitLdcInsn(Float.intBitsToFloat(value.number()));
        } else if (value.isConstant()) {
            pushInt(out, value.number());
        } else if (slots.containsKey(value)) {
            out.visitVarInsn(value.isFloat() ? FLOAD : ILOAD, slots.get(value));
        } else {
            out.visitVarInsn(ALOAD, 0);
            out.visitFieldInsn(GETFIELD, KernelClass.NAME, fieldFor(value), descriptorOf(value));
        }
    }

    void pushBuffer(int number) {
        out.visitVarInsn(ALOAD, Objects.requireNonNull(buffers.get(number)));
    }

    void pop(Value into) {
        if (slots.containsKey(into)) {
            out.visitVarInsn(into.isFloat() ? FSTORE : ISTORE, slots.get(into));
        } else {
            out.visitVarInsn(ALOAD, 0);
            out.visitInsn(SWAP);
            out.visitFieldInsn(PUTFIELD, KernelClass.NAME, fieldFor(into), descriptorOf(into));
        }
    }

    /** Linear scan (Poletto and Sarkar, 1999). The values are of one type, in the order in which they appear. */
    private void allocate(List<Value> values, LiveRanges ranges) {
        Queue<Value> holders =
                new PriorityQueue<>(Comparator.comparingInt(it -> ranges.of(it).last()));
        for (Value value : values) {
            if (!holders.isEmpty()
                    && ranges.of(holders.element()).last() < ranges.of(value).first()) {
                slots.put(value, slots.get(holders.remove()));
            } else {
                slots.put(value, count++);
                out.visitInsn(value.isFloat() ? FCONST_0 : ICONST_0);
                pop(value);
            }
            holders.add(value);
        }
    }

    private void fetchBuffer(int number, boolean isFloat) {
        buffers.put(number, count);
        out.visitVarInsn(ALOAD, 0);
        out.visitFieldInsn(GETFIELD, KernelClass.BASE, "buffers", "[Ljava/lang/Object;");
        pushInt(out, number);
        out.visitInsn(AALOAD);
        out.visitTypeInsn(CHECKCAST, isFloat ? "[F" : "[I");
        out.visitVarInsn(ASTORE, count++);
    }
}
