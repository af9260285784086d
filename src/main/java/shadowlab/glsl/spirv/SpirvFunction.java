package shadowlab.glsl.spirv;

import static org.lwjgl.util.spvc.Spv.*;
import static org.lwjgl.util.spvc.Spv.SpvOpFunctionParameter;
import static org.lwjgl.util.spvc.Spv.SpvOpLabel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A function's blocks are ordered so that only a loop jumps back, and each loop's blocks are together. */
public record SpirvFunction(int id, int line, Type returns, List<Integer> parameters, List<BasicBlock> blocks) {
    /** From the instructions between OpFunction and OpFunctionEnd. */
    static SpirvFunction of(int id, int line, Type returns, List<Instruction> body) {
        List<Integer> parameters = new ArrayList<>();
        Map<Integer, BasicBlock> blocks = new LinkedHashMap<>();
        List<Instruction> current = new ArrayList<>();
        for (Instruction instruction : body) {
            switch (instruction.opcode()) {
                case SpvOpFunctionParameter -> parameters.add(instruction.operand(1));
                case SpvOpLabel -> {
                    current = new ArrayList<>();
                    blocks.put(instruction.operand(0), new BasicBlock(instruction.operand(0), current));
                }
                default -> current.add(instruction);
            }
        }
        return new SpirvFunction(id, line, returns, parameters, reversePostorder(blocks));
    }

    /** Without recursion, since a long function is a long chain of blocks. */
    private static List<BasicBlock> reversePostorder(Map<Integer, BasicBlock> unvisited) {
        record Visit(BasicBlock block, Iterator<Integer> followers) {}
        Deque<BasicBlock> ordered = new ArrayDeque<>();
        Deque<Visit> path = new ArrayDeque<>();
        BasicBlock next = unvisited.remove(unvisited.keySet().iterator().next());
        do {
            if (next != null) {
                path.push(new Visit(next, next.followers().iterator()));
            }
            Iterator<Integer> followers = path.getFirst().followers();
            if (followers.hasNext()) {
                next = unvisited.remove(followers.next());
            } else {
                next = null;
                ordered.push(path.pop().block());
            }
        } while (!path.isEmpty());
        return List.copyOf(ordered);
    }
}
