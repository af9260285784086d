package shadowlab.glsl.glslang;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shadowlab.error.BadInput;
import shadowlab.text.Text;

/** Khronos's reference compiler, which alone decides what is valid GLSL. It is started when it is first needed. */
public final class Glslang {
    /** Of a file; and of a shader after macros, not counting white space. */
    public static final int MOST_CHARACTERS = 64 * 1024;

    /** What {@link #toEs} puts before each varying's name. */
    public static final String VARYING_PREFIX = "v_";

    private static @Nullable GlslangProcess process;

    /** The shader gave glslang so much work that it was stopped. The rest of its file would probably do the same. */
    public static final class GaveUpException extends RuntimeException {}

    /** SPIR-V, and the text after macros that it was made from. */
    public record Output(IntBuffer words, String expanded) {}

    private Glslang() {}

    public static Output compile(StageSource source) {
        Reply reply = ask(source, false);
        if (excessAt(reply.expanded()).isPresent()) {
            throw source.error((int) reply.expanded().lines().count(), Text.of("glsl.largeMacros"));
        }
        if (!reply.spirv().hasRemaining()) {
            throw Diagnostics.read(reply.messages(), source);
        }
        return new Output(reply.spirv().order(ByteOrder.nativeOrder()).asIntBuffer(), reply.expanded());
    }

    /** The shader in GLSL ES 3.00, by way of SPIR-V. */
    public static String toEs(StageSource source) {
        try {
            Reply reply = ask(source, true);
            if (reply.expanded().isEmpty()) {
                throw source.error(
                        0,
                        Text.of(
                                "glsl.notForWeb",
                                reply.messages().lines().findFirst().orElse("")));
            }
            return reply.expanded();
        } catch (GaveUpException tooMuch) {
            throw source.error(0, Text.of("glsl.largeForWeb"));
        }
    }

    /** The place of the first character that is past the limit. */
    static OptionalInt excessAt(String expanded) {
        return IntStream.range(0, expanded.length())
                .filter(i -> expanded.charAt(i) > ' ')
                .skip(MOST_CHARACTERS)
                .findFirst();
    }

    private static synchronized Reply ask(StageSource source, boolean toEs) {
        try {
            if (process == null || !process.isAlive()) {
                process = new GlslangProcess();
            }
        } catch (IOException unavailable) {
            throw new BadInput(source.file(), Text.of("glsl.noCompiler"));
        }
        return process.compile(source.text(), source.stage(), toEs).orElseThrow(GaveUpException::new);
    }
}
