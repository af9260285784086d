package shadowlab.technique;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.figure.ConceptTag;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;

/**
 * A named value that follows from a scene. Formulas, lessons' text, goals and charts all read these.
 *
 * @param size 1 for a number, 2 to 4 for a vector, 16 for a matrix, and 0 for a word
 * @param words those that it can be, if it is a word
 */
public record Readout(ConceptTag tag, int size, List<String> words, boolean isCostly, Function<Scene, Reading> reader) {
    public static final List<String> TRUTHS = List.of("true", "false");

    public static Readout number(String name, Concept concept, Function<Scene, Reading> reader) {
        return tuple(name, concept, 1, reader);
    }

    public static Readout vector(String name, Concept concept, Function<Scene, Reading> reader) {
        return tuple(name, concept, 3, reader);
    }

    public static Readout tuple(String name, Concept concept, int size, Function<Scene, Reading> reader) {
        return new Readout(new ConceptTag(name, concept), size, List.of(), false, reader);
    }

    public static Readout word(String name, Concept concept, List<String> words, Function<Scene, Reading> reader) {
        return new Readout(new ConceptTag(name, concept), 0, words, false, reader);
    }

    /** The same readouts, marked as too slow for a chart: they need a frame, or a pass over whole meshes. */
    public static List<Readout> costly(Readout... readouts) {
        return Stream.of(readouts)
                .map(it -> new Readout(it.tag, it.size, it.words, true, it.reader))
                .toList();
    }

    public String name() {
        return tag.name();
    }

    public Reading read(Scene scene) {
        return reader.apply(scene);
    }

    /** A vector's numbers, such as {@code L.x} and {@code L.length}. */
    public List<Readout> parts() {
        if (size < 2 || size > 4) {
            return List.of();
        }
        Stream<Readout> components =
                IntStream.range(0, size).mapToObj(i -> part("xyzw".substring(i, i + 1), values -> values.get(i)));
        Readout length = part("length", values -> values.stream().reduce(0.0, Math::hypot));
        return Stream.concat(components, Stream.of(length)).toList();
    }

    private Readout part(String suffix, ToDoubleFunction<List<Double>> pick) {
        return number(
                name() + "." + suffix,
                tag.concept(),
                reader.andThen(whole ->
                        whole instanceof Reading.Tuple tuple ? Reading.of(pick.applyAsDouble(tuple.values())) : whole));
    }
}
