package shadowlab.glsl.translate;

import java.util.function.Supplier;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Type;

/** Is told of what a shader does at each line, while the shader is translated. */
public interface Observer {

    Observer NONE = (event, translator) -> {};

    enum Kind {
        /** A varying or a vertex's attribute, at the line that declares it. */
        INPUT,
        UNIFORM,
        /** What a function is called with, at its first line. */
        ARGUMENT,
        ASSIGNMENT,
        /** What an 'if' tests. */
        CONDITION,
        /** Whether a loop goes on. */
        LOOP_TEST,
        RETURN,
        /** The name is the sampler's. The values are u and v from 0 to 1, the layer, and then the result. */
        LOOKUP,
        DISCARD,
        /** Whether GLSL leaves a result undefined. The name says why. */
        UNDEFINED,
        /** The line has begun. */
        LINE
    }

    /**
     * One thing that happens. Its values cost nothing unless they are asked for.
     *
     * @param type that of the values: a whole variable's if it is small, and otherwise the part's that was written
     * @param isPartial whether only some of these values were written
     */
    record Event(Kind kind, int line, String name, Type type, boolean isPartial, Supplier<Values> values) {}

    void observe(Event event, Translator translator);
}
