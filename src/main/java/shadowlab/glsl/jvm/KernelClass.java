package shadowlab.glsl.jvm;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import shadowlab.collections.Memoiser;
import shadowlab.glsl.scalar.Listing;
import shadowlab.glsl.scalar.Statement;

/** A class made from scalar code. It is unloaded once nothing refers to it. */
public final class KernelClass {
    static final String BASE = "shadowlab/glsl/jvm/Kernel";
    static final String NAME = "shadowlab/glsl/jvm/Shader";

    private static final String CONSTRUCTOR = "([Ljava/lang/Object;L" + BASE + "$Host;)V";

    /** HotSpot compiles no method of more than 8,000 bytes, and counts what it inlines too. */
    private static final int MOST_BYTES = 6500;

    private static final int MOST_STATEMENTS = 1000;

    /** Programs often share one stage's code, which then need not warm up again. */
    private static final Memoiser<ByteBuffer, Constructor<? extends Kernel>> KNOWN =
            new Memoiser<>(256, KernelClass::define);

    private final Constructor<? extends Kernel> constructor;

    /** Throws {@link IndexOutOfBoundsException} if the code is too large for a class. */
    public KernelClass(Listing listing) {
        constructor = KNOWN.get(ByteBuffer.wrap(bytesOf(listing.statements())));
    }

    @SuppressWarnings("ByteBufferBackingArray") // It wraps a whole array, only to be compared by its contents.
    private static Constructor<? extends Kernel> define(ByteBuffer bytes) {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(bytes.array(), true)
                    .lookupClass()
                    .asSubclass(Kernel.class)
                    .getConstructor(Object[].class, Kernel.Host.class);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(NAME, impossible);
        }
    }

    /** Its uniform buffers must be filled already. The others can be changed between runs. */
    public Kernel prepared(Object[] buffers, Kernel.Host host) {
        try {
            Kernel kernel = constructor.newInstance(buffers, host);
            kernel.prepare();
            return kernel;
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(NAME, impossible);
        }
    }

    /** A method's length is known only once it is written, so sections are shortened until all fit. */
    private static byte[] bytesOf(List<Statement> statements) {
        LiveRanges ranges = new LiveRanges(statements);
        int longest = MOST_STATEMENTS;
        while (true) {
            ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
            int bytes = write(out, new Sections(statements, ranges, longest));
            if (bytes <= MOST_BYTES) {
                return out.toByteArray();
            }
            longest = longest * MOST_BYTES / bytes * 9 / 10;
        }
    }

    /** Returns the length of the longest section. */
    private static int write(ClassWriter out, Sections sections) {
        out.visit(V17, ACC_PUBLIC | ACC_FINAL, NAME, null, BASE, null);
        sections.ranges().registers().stream()
                .filter(sections::isField)
                .forEach(it -> out.visitField(ACC_PRIVATE, Locals.fieldFor(it), Locals.descriptorOf(it), null, null));
        writeConstructor(out.visitMethod(ACC_PUBLIC, "<init>", CONSTRUCTOR, null, null));
        int body = sections.sectionAt(sections.ranges().placeOf(Listing.BODY));
        writeDispatcher(out.visitMethod(ACC_PUBLIC, "prepare", "()V", null, null), 0, body);
        writeDispatcher(out.visitMethod(ACC_PUBLIC, "run", "()V", null, null), body, sections.count());
        return IntStream.range(0, sections.count())
                .map(i -> new SectionWriter(
                                out.visitMethod(ACC_PRIVATE, "section" + i, "(I)I", null, null), sections, i)
                        .write())
                .max()
                .orElseThrow();
    }

    private static void writeConstructor(MethodVisitor out) {
        IntStream.range(0, 3).forEach(slot -> out.visitVarInsn(ALOAD, slot));
        out.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", CONSTRUCTOR, false);
        out.visitInsn(RETURN);
        out.visitMaxs(0, 0);
    }

    /** Calls the section that the next address is in, until the address is {@link SectionWriter#DONE}. */
    private static void writeDispatcher(MethodVisitor out, int first, int end) {
        Label again = new Label();
        Label done = new Label();
        Label[] cases = Stream.generate(Label::new).limit(end - first).toArray(Label[]::new);
        Locals.pushInt(out, first << 16);
        out.visitLabel(again);
        out.visitVarInsn(ISTORE, 1);
        out.visitVarInsn(ILOAD, 1);
        Locals.pushInt(out, 16);
        out.visitInsn(ISHR);
        out.visitTableSwitchInsn(first, end - 1, done, cases);
        for (int section = first; section < end; section++) {
            out.visitLabel(cases[section - first]);
            out.visitVarInsn(ALOAD, 0);
            out.visitVarInsn(ILOAD, 1);
            out.visitMethodInsn(INVOKESPECIAL, NAME, "section" + section, "(I)I", false);
            out.visitJumpInsn(GOTO, again);
        }
        out.visitLabel(done);
        out.visitInsn(RETURN);
        out.visitMaxs(0, 0);
    }
}
