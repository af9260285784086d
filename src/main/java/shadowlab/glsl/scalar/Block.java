package shadowlab.glsl.scalar;

import java.util.ArrayList;
import java.util.List;

/** Statements that run in order, and end with a jump. */
public final class Block {
    final int label;
    final List<Statement> statements = new ArrayList<>();

    Block(int label) {
        this.label = label;
    }
}
