package shadowlab.glsl.glslang;

import static org.lwjgl.util.spvc.Spvc.SPVC_BACKEND_GLSL;
import static org.lwjgl.util.spvc.Spvc.SPVC_CAPTURE_MODE_TAKE_OWNERSHIP;
import static org.lwjgl.util.spvc.Spvc.SPVC_COMPILER_OPTION_FORCE_ZERO_INITIALIZED_VARIABLES;
import static org.lwjgl.util.spvc.Spvc.SPVC_COMPILER_OPTION_GLSL_ES;
import static org.lwjgl.util.spvc.Spvc.SPVC_COMPILER_OPTION_GLSL_ES_DEFAULT_FLOAT_PRECISION_HIGHP;
import static org.lwjgl.util.spvc.Spvc.SPVC_COMPILER_OPTION_GLSL_ES_DEFAULT_INT_PRECISION_HIGHP;
import static org.lwjgl.util.spvc.Spvc.SPVC_COMPILER_OPTION_GLSL_FORCE_FLATTENED_IO_BLOCKS;
import static org.lwjgl.util.spvc.Spvc.SPVC_COMPILER_OPTION_GLSL_VERSION;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_STAGE_INPUT;
import static org.lwjgl.util.spvc.Spvc.SPVC_RESOURCE_TYPE_STAGE_OUTPUT;
import static org.lwjgl.util.spvc.Spvc.SPVC_SUCCESS;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_compile;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_create_compiler_options;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_create_shader_resources;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_install_compiler_options;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_options_set_bool;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_options_set_uint;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_set_name;
import static org.lwjgl.util.spvc.Spvc.spvc_context_create;
import static org.lwjgl.util.spvc.Spvc.spvc_context_create_compiler;
import static org.lwjgl.util.spvc.Spvc.spvc_context_destroy;
import static org.lwjgl.util.spvc.Spvc.spvc_context_get_last_error_string;
import static org.lwjgl.util.spvc.Spvc.spvc_context_parse_spirv;
import static org.lwjgl.util.spvc.Spvc.spvc_resources_get_resource_list_for_type;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.spvc.SpvcReflectedResource;

/** Turns SPIR-V into GLSL ES 3.00. It is native code, and so runs in the {@link GlslangServer}. */
final class SpirvCross {

    private static final int ES_VERSION = 300;

    private SpirvCross() {}

    /** The reply's text is empty if it fails. */
    static Reply toEs(ByteBuffer spirv, Stage stage) {
        ByteBuffer words =
                MemoryUtil.memAlloc(spirv.remaining()).put(spirv.duplicate()).flip();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer result = stack.callocPointer(1);
            spvc_context_create(result);
            long context = result.get(0);
            boolean parsed = spvc_context_parse_spirv(
                                    context, words.asIntBuffer(), words.remaining() / Integer.BYTES, result)
                            == SPVC_SUCCESS
                    && spvc_context_create_compiler(
                                    context, SPVC_BACKEND_GLSL, result.get(0), SPVC_CAPTURE_MODE_TAKE_OWNERSHIP, result)
                            == SPVC_SUCCESS;
            String text = parsed ? written(result.get(0), stage, stack) : "";
            String messages = Objects.requireNonNullElse(spvc_context_get_last_error_string(context), "");
            spvc_context_destroy(context);
            return new Reply(text, messages, ByteBuffer.allocate(0));
        } finally {
            MemoryUtil.memFree(words);
        }
    }

    private static String written(long compiler, Stage stage, MemoryStack stack) {
        PointerBuffer result = stack.callocPointer(1);
        spvc_compiler_create_compiler_options(compiler, result);
        long options = result.get(0);
        spvc_compiler_options_set_uint(options, SPVC_COMPILER_OPTION_GLSL_VERSION, ES_VERSION);
        IntStream.of(
                        SPVC_COMPILER_OPTION_GLSL_ES,
                        SPVC_COMPILER_OPTION_GLSL_ES_DEFAULT_FLOAT_PRECISION_HIGHP,
                        SPVC_COMPILER_OPTION_GLSL_ES_DEFAULT_INT_PRECISION_HIGHP,
                        SPVC_COMPILER_OPTION_GLSL_FORCE_FLATTENED_IO_BLOCKS,
                        SPVC_COMPILER_OPTION_FORCE_ZERO_INITIALIZED_VARIABLES)
                .forEach(option -> spvc_compiler_options_set_bool(options, option, true));
        spvc_compiler_install_compiler_options(compiler, options);
        renameVaryings(
                compiler,
                stage == Stage.VERTEX ? SPVC_RESOURCE_TYPE_STAGE_OUTPUT : SPVC_RESOURCE_TYPE_STAGE_INPUT,
                stack);
        return spvc_compiler_compile(compiler, result) == SPVC_SUCCESS ? MemoryUtil.memUTF8(result.get(0)) : "";
    }

    /** So that both stages give a block's members the same names, and no local variable has a varying's name. */
    private static void renameVaryings(long compiler, int kind, MemoryStack stack) {
        PointerBuffer resources = stack.callocPointer(1);
        PointerBuffer list = stack.callocPointer(1);
        PointerBuffer count = stack.callocPointer(1);
        spvc_compiler_create_shader_resources(compiler, resources);
        spvc_resources_get_resource_list_for_type(resources.get(0), kind, list, count);
        for (int i = 0; i < count.get(0); i++) {
            SpvcReflectedResource varying =
                    SpvcReflectedResource.create(list.get(0) + (long) i * SpvcReflectedResource.SIZEOF);
            spvc_compiler_set_name(compiler, varying.id(), Glslang.VARYING_PREFIX + varying.nameString());
        }
    }
}
