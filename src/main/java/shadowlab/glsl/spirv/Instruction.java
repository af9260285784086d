package shadowlab.glsl.spirv;

import static org.lwjgl.util.spvc.Spv.SpvOpBranch;
import static org.lwjgl.util.spvc.Spv.SpvOpBranchConditional;
import static org.lwjgl.util.spvc.Spv.SpvOpLoopMerge;
import static org.lwjgl.util.spvc.Spv.SpvOpPhi;
import static org.lwjgl.util.spvc.Spv.SpvOpReturn;
import static org.lwjgl.util.spvc.Spv.SpvOpSelectionMerge;
import static org.lwjgl.util.spvc.Spv.SpvOpSwitch;
import static org.lwjgl.util.spvc.Spv.SpvOpUnreachable;
import static org.lwjgl.util.spvc.Spv.SpvOpVariable;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One SPIR-V instruction, and the line of GLSL that it came from. */
public final class Instruction {
    private final int opcode;
    private final int[] operands;
    private final int line;

    Instruction(int opcode, int[] operands, int line) {
        this.opcode = opcode;
        this.operands = operands;
        this.line = line;
    }

    public int opcode() {
        return opcode;
    }

    public int line() {
        return line;
    }

    /** glslang gives a jump or a declaration the line of whatever came before it, which may not have run. */
    public boolean showsLineRan() {
        return switch (opcode) {
            case SpvOpBranch,
                    SpvOpBranchConditional,
                    SpvOpSwitch,
                    SpvOpLoopMerge,
                    SpvOpSelectionMerge,
                    SpvOpReturn,
                    SpvOpUnreachable,
                    SpvOpVariable,
                    SpvOpPhi -> false;
            default -> true;
        };
    }

    public int count() {
        return operands.length;
    }

    /** An instruction that has a result begins with the result's type and id. */
    public int operand(int index) {
        return operands[index];
    }

    public IntStream operandsFrom(int first) {
        return Arrays.stream(operands, first, operands.length);
    }

    String textFrom(int first) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * operands.length).order(ByteOrder.LITTLE_ENDIAN);
        operandsFrom(first).forEach(bytes::putInt);
        String padded = new String(bytes.array(), StandardCharsets.UTF_8);
        return padded.substring(0, padded.indexOf('\0'));
    }
}
