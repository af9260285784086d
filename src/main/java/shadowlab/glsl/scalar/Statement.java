package shadowlab.glsl.scalar;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One step of scalar code.
 *
 * @param number that of its buffer, or of its label
 * @param method the name of the method that it calls, or empty
 */
public record Statement(Op op, @Nullable Value result, List<Value> operands, int number, String method) {
    static Statement of(Op op, int number, Value... operands) {
        return new Statement(op, null, List.of(operands), number, "");
    }

    /** Its result and operands, except for constants. */
    public Stream<Value> registers() {
        return Stream.concat(operands.stream(), Stream.ofNullable(result)).filter(value -> !value.isConstant());
    }
}
