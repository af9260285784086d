package shadowlab.glsl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import shadowlab.error.ErrorCollector;
import shadowlab.glsl.spirv.Interpolation;
import shadowlab.glsl.spirv.Port;
import shadowlab.text.Keyword;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** The numbers that a vertex hands on, after the four of its position. Only those that are needed get a place. */
final class Varyings {
    static final int POSITION_SIZE = 4;

    /** As on most GPUs. */
    private static final int MOST_NUMBERS = 128;

    /** One number of an input of the fragment shader. */
    record Component(String name, int index, Interpolation interpolation) {}

    private final Map<Component, Integer> places = new LinkedHashMap<>();

    Varyings(List<Component> components) {
        components.forEach(component -> places.put(component, POSITION_SIZE + places.size()));
    }

    static void checkSize(CompiledShader fragment) {
        int numbers = 0;
        for (Port input : fragment.inputs()) {
            numbers += input.isBuiltIn() ? 0 : input.type().size();
            if (numbers > MOST_NUMBERS) {
                throw fragment.error(input, Text.of("glsl.manyVaryings", MOST_NUMBERS));
            }
        }
    }

    /** Matches the two shaders' varyings by name. As in OpenGL, one that is never read need not be written. */
    static void check(CompiledShader vertex, CompiledShader fragment, Set<String> read) {
        Map<String, Port> outputs = new HashMap<>();
        vertex.outputs().forEach(port -> outputs.put(port.name(), port));
        ErrorCollector.each(
                fragment.inputs().stream().filter(port -> !port.isBuiltIn()).toList(), input -> {
                    Port output = outputs.get(input.name());
                    if (output == null && read.contains(input.name())) {
                        List<String> names = outputs.keySet().stream()
                                .filter(name -> !name.startsWith("gl_"))
                                .toList();
                        throw fragment.error(
                                input, Text.of("glsl.noVarying", Spelling.unknown("varying", input.name(), names)));
                    }
                    if (output != null && !written(output).equals(written(input))) {
                        throw fragment.error(
                                input, Text.of("glsl.varyingDiffers", input.name(), written(input), written(output)));
                    }
                    return input;
                });
    }

    private static String written(Port port) {
        return (port.interpolation() == Interpolation.SMOOTH ? "" : Keyword.of(port.interpolation()) + " ")
                + port.type().name();
    }

    int count() {
        return places.size();
    }

    Map<Component, Integer> places() {
        return places;
    }
}
