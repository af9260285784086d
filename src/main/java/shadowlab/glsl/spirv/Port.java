package shadowlab.glsl.spirv;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A uniform, an input or an output, under the name that OpenGL matches it by. Each member of a struct or a block is one.
 *
 * @param offset where its numbers begin among its variable's
 */
public record Port(String name, Type type, Variable variable, int offset, Interpolation interpolation) {
    public static List<Port> allOf(SpirvModule module, Variable.Storage storage) {
        return module.variables().stream()
                .filter(variable -> variable.storage() == storage)
                .flatMap(it -> new Port(nameOf(it), it.type(), it, 0, module.interpolationOf(it)).leaves())
                .toList();
    }

    public boolean isBuiltIn() {
        return name.startsWith("gl_");
    }

    public boolean isSampler() {
        return type.part(0) instanceof Type.Sampler;
    }

    /** The word that its declaration ends with. */
    public String lastName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** A varying block goes by its own name, whatever each stage calls its instance. */
    private static String nameOf(Variable variable) {
        Type element = variable.type() instanceof Type.Sequence array ? array.element() : variable.type();
        if (!(element instanceof Type.Struct struct && struct.isBlock())) {
            return variable.name();
        }
        return variable.storage() == Variable.Storage.UNIFORM || struct.name().startsWith("gl_") ? "" : struct.name();
    }

    private Stream<Port> leaves() {
        if (type instanceof Type.Struct struct) {
            return struct.members().stream()
                    .flatMap(it ->
                            part((name.isEmpty() ? "" : ".") + it.name(), it.type(), it.offset(), it.interpolation()));
        }
        if (type.part(0) instanceof Type.Struct element) {
            return IntStream.range(0, type.count())
                    .boxed()
                    .flatMap(i -> part("[" + i + "]", element, type.offsetOf(i), interpolation));
        }
        return Stream.of(this);
    }

    private Stream<Port> part(String suffix, Type of, int at, Interpolation own) {
        return new Port(name + suffix, of, variable, offset + at, own == Interpolation.SMOOTH ? interpolation : own)
                .leaves();
    }
}
