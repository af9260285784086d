package shadowlab.glsl.translate;

import java.util.function.Supplier;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Type;

/** Is told of each assignment to one of the shader's own variables, while the shader is translated. */
public interface Observer {
    Observer NONE = (assignment, translator) -> {};

    /**
     * One assignment.
     *
     * @param type that of the values: the whole variable's if it is small, and otherwise the part's that was written
     * @param isPartial whether only some of these values were written
     */
    record Assignment(int line, String name, Type type, boolean isPartial, Supplier<Values> values) {}

    void assigned(Assignment assignment, Translator translator);
}
