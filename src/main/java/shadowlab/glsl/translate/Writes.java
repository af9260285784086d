package shadowlab.glsl.translate;

import static org.lwjgl.util.spvc.Spv.*;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import shadowlab.glsl.spirv.BasicBlock;
import shadowlab.glsl.spirv.SpirvFunction;
import shadowlab.glsl.spirv.SpirvModule;
import shadowlab.glsl.spirv.Variable;

/** Finds the variables that some blocks may change, by themselves or through the functions that they call. */
final class Writes {
    private final SpirvModule module;
    private final Map<Integer, Set<Integer>> ofFunctions = new HashMap<>();

    Writes(SpirvModule module) {
        this.module = module;
    }

    /** The ids of variables, and of pointers that were made before these blocks. */
    Set<Integer> in(List<BasicBlock> blocks) {
        Map<Integer, Integer> roots = new HashMap<>();
        Set<Integer> written = new LinkedHashSet<>();
        IntConsumer write = pointer -> written.add(roots.getOrDefault(pointer, pointer));
        blocks.stream().flatMap(block -> block.instructions().stream()).toList().forEach(it -> {
            switch (it.opcode()) {
                case SpvOpAccessChain -> roots.put(it.operand(1), roots.getOrDefault(it.operand(2), it.operand(2)));
                case SpvOpStore -> write.accept(it.operand(0));
                // Some built-in functions, such as modf, have an out parameter.
                case SpvOpExtInst -> it.operandsFrom(4).forEach(write);
                case SpvOpFunctionCall -> {
                    SpirvFunction called = module.function(it.operand(2));
                    for (int id : by(called)) {
                        int parameter = called.parameters().indexOf(id);
                        write.accept(parameter < 0 ? id : it.operand(3 + parameter));
                    }
                }
                default -> {}
            }
        });
        return written;
    }

    /** Its parameters and the global variables. */
    private Set<Integer> by(SpirvFunction function) {
        Set<Integer> written = ofFunctions.get(function.id());
        if (written == null) {
            written = in(function.blocks());
            written.removeIf(id -> !function.parameters().contains(id)
                    && module.variable(id)
                            .filter(it -> it.storage() != Variable.Storage.LOCAL)
                            .isEmpty());
            ofFunctions.put(function.id(), written);
        }
        return written;
    }
}
