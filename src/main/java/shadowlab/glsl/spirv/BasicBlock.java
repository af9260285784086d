package shadowlab.glsl.spirv;

import static org.lwjgl.util.spvc.Spv.*;
import static org.lwjgl.util.spvc.Spv.SpvOpBranch;
import static org.lwjgl.util.spvc.Spv.SpvOpBranchConditional;
import static org.lwjgl.util.spvc.Spv.SpvOpLoopMerge;
import static org.lwjgl.util.spvc.Spv.SpvOpSelectionMerge;
import static org.lwjgl.util.spvc.Spv.SpvOpSwitch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Instructions that run in order. The last one says where to go next. */
public record BasicBlock(int label, List<Instruction> instructions) {
    /** If a loop begins here: its instruction, whose first operand is the block after the loop. */
    public Optional<Instruction> loop() {
        return merge().filter(merge -> merge.opcode() == SpvOpLoopMerge);
    }

    public boolean beginsChoice() {
        return merge().isPresent() && loop().isEmpty();
    }

    /** If a loop or a choice begins here: the label of the block after it. */
    public Optional<Integer> end() {
        return merge().map(merge -> merge.operand(0));
    }

    private Optional<Instruction> merge() {
        return Optional.of(instructions.get(Math.max(0, instructions.size() - 2)))
                .filter(it -> it.opcode() == SpvOpLoopMerge || it.opcode() == SpvOpSelectionMerge);
    }

    /** The blocks that must come after this one, with the one that must come latest first. */
    List<Integer> followers() {
        List<Integer> labels = new ArrayList<>();
        merge().ifPresent(merge -> labels.add(merge.operand(0)));
        loop().ifPresent(loop -> labels.add(loop.operand(1)));
        Instruction last = instructions.get(instructions.size() - 1);
        switch (last.opcode()) {
            case SpvOpBranch -> labels.add(last.operand(0));
            case SpvOpBranchConditional -> labels.addAll(List.of(last.operand(2), last.operand(1)));
            case SpvOpSwitch ->
                IntStream.iterate(last.count() - 1, i -> i > 0, i -> i - 2).forEach(i -> labels.add(last.operand(i)));
            default -> {}
        }
        return labels;
    }
}
