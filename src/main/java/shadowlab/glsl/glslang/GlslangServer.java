package shadowlab.glsl.glslang;

import static org.lwjgl.util.shaderc.Shaderc.*;

import com.sun.management.OperatingSystemMXBean;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Timer;
import java.util.TimerTask;
import org.lwjgl.system.MemoryUtil;

/**
 * The helper process, which compiles each source that arrives on its standard input. glslang is native code: a few
 * lines of macros or constants can make it fill the memory or run for ever, and it cannot be interrupted. Here that
 * ends only this process.
 */
public final class GlslangServer {
    /** Tells the first reply from any warning that Java itself has printed. */
    static final int READY = 0;

    private static final long MOST_NANOS = 3_000_000_000L;
    private static final long MOST_BYTES = 512L << 20;
    private static final long WATCH_MILLIS = 20;

    /** glslang recurses once for each term of a sum. */
    private static final long STACK_BYTES = 256L << 20;

    private final long compiler = shaderc_compiler_initialize();
    private final long options = shaderc_compile_options_initialize();
    private final Timer timer = new Timer(true);
    private final OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    private GlslangServer() {
        shaderc_compile_options_set_target_env(options, shaderc_target_env_opengl, shaderc_env_version_opengl_4_5);
        shaderc_compile_options_set_auto_map_locations(options, true);
        shaderc_compile_options_set_auto_bind_uniforms(options, true);
        shaderc_compile_options_set_generate_debug_info(options);
        shaderc_compile_options_set_suppress_warnings(options);
    }

    public static void main(String[] arguments) {
        new Thread(null, () -> new GlslangServer().serve(), "glslang", STACK_BYTES).start();
    }

    private void serve() {
        DataInputStream in = new DataInputStream(System.in);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));
        try {
            out.write(READY);
            out.flush();
            while (true) {
                Stage stage = in.readBoolean() ? Stage.VERTEX : Stage.FRAGMENT;
                boolean toEs = in.readBoolean();
                watched(Reply.readText(in), stage, toEs).write(out);
            }
        } catch (IOException parentHasGone) {
            timer.cancel();
        }
    }

    private Reply watched(String source, Stage stage, boolean toEs) {
        long start = System.nanoTime();
        long memory = system.getCommittedVirtualMemorySize();
        TimerTask watchdog = new TimerTask() {
            @Override
            public void run() {
                if (System.nanoTime() - start > MOST_NANOS
                        || system.getCommittedVirtualMemorySize() - memory > MOST_BYTES) {
                    Runtime.getRuntime().halt(1);
                }
            }
        };
        timer.schedule(watchdog, WATCH_MILLIS, WATCH_MILLIS);
        ByteBuffer text = MemoryUtil.memUTF8(source, false);
        Reply reply = compile(text, stage == Stage.VERTEX ? shaderc_vertex_shader : shaderc_fragment_shader);
        if (toEs) {
            reply = reply.spirv().hasRemaining()
                    ? SpirvCross.toEs(reply.spirv(), stage)
                    : new Reply("", reply.messages(), reply.spirv());
        }
        MemoryUtil.memFree(text);
        watchdog.cancel();
        return reply;
    }

    private Reply compile(ByteBuffer source, int kind) {
        ByteBuffer name = MemoryUtil.memUTF8(Diagnostics.FILE);
        ByteBuffer main = MemoryUtil.memUTF8("main");
        try {
            Reply first = take("", shaderc_compile_into_preprocessed_text(compiler, source, kind, name, main, options));
            String expanded = StandardCharsets.UTF_8.decode(first.spirv()).toString();
            OptionalInt excess = Glslang.excessAt(expanded);
            return excess.isPresent()
                    ? new Reply(expanded.substring(0, excess.getAsInt() + 1), "", ByteBuffer.allocate(0))
                    : take(expanded, shaderc_compile_into_spv(compiler, source, kind, name, main, options));
        } finally {
            MemoryUtil.memFree(name);
            MemoryUtil.memFree(main);
        }
    }

    private static Reply take(String expanded, long result) {
        ByteBuffer bytes = ByteBuffer.allocate((int) shaderc_result_get_length(result));
        if (bytes.hasRemaining()) {
            bytes.put(Objects.requireNonNull(shaderc_result_get_bytes(result))).flip();
        }
        String messages = Objects.requireNonNullElse(shaderc_result_get_error_message(result), "");
        shaderc_result_release(result);
        return new Reply(expanded, messages, bytes);
    }
}
