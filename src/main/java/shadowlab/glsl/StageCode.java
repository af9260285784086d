package shadowlab.glsl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import shadowlab.error.BadInput;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.glsl.jvm.KernelClass;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Listing;
import shadowlab.glsl.translate.Buffers;
import shadowlab.glsl.translate.Observer;
import shadowlab.glsl.translate.Plan;
import shadowlab.glsl.translate.TextureUnit;
import shadowlab.glsl.translate.Translator;
import shadowlab.text.Text;

/** One shader as scalar code, wrapped in a loop over vertices or fragments. */
final class StageCode {
    /** Writes the loop. For its body it gets a translator, whose uniforms are already set. */
    interface Wrapper {
        void write(Code code, Supplier<Translator> begin);
    }

    private static final long STACK_BYTES = 64L << 20;

    private final StageSource source;
    private final Listing listing;
    private final Set<String> textures = new HashSet<>();
    private final int memorySize;
    private final int tablesSize;

    StageCode(CompiledShader shader, UniformLayout layout, Plan plan, Observer observer, Wrapper wrapper) {
        source = shader.source();
        List<Translator> tries = new ArrayList<>();
        Supplier<Code> translation = () -> {
            Code code = new Code();
            tries.clear();
            wrapper.write(code, () -> {
                IntFunction<TextureUnit> units = unit -> {
                    textures.add(layout.nameOf(unit));
                    return layout.unit(unit, code);
                };
                Translator translator = new Translator(shader.module(), source, code, plan, units, observer);
                shader.uniforms().forEach(port -> translator.set(port, layout.valuesOf(port, code)));
                tries.add(translator);
                return translator;
            });
            return code;
        };
        listing = onDeepStack(() -> plan.settle(translation).finish());
        tablesSize = tries.get(0).tablesSize();
        memorySize = plan.memorySize();
    }

    /** Translating recurses for each call within a call, and each loop within a loop. */
    private static Listing onDeepStack(Supplier<Listing> work) {
        try {
            return CompletableFuture.supplyAsync(
                            work, task -> new Thread(null, task, "shader translator", STACK_BYTES).start())
                    .join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof BadInput bad ? bad : failed;
        }
    }

    Listing listing() {
        return listing;
    }

    /** The names of the samplers that it looks up. */
    Set<String> textures() {
        return textures;
    }

    KernelClass classFor(Listing code) {
        try {
            return new KernelClass(code);
        } catch (IndexOutOfBoundsException tooLarge) {
            throw source.error(0, Text.of("glsl.tooLong"));
        }
    }

    /** A kernel's own copy of a draw's buffers. */
    Object[] buffersFrom(Object[] bound) {
        Object[] buffers = bound.clone();
        buffers[Buffers.TABLES.number()] = new int[tablesSize];
        buffers[Buffers.MEMORY.number()] = new int[memorySize];
        return buffers;
    }

    StageSource source() {
        return source;
    }
}
