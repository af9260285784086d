package shadowlab.technique;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.effect.supply.Scope;
import shadowlab.effect.supply.Uniform;
import shadowlab.glsl.Expression;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Parameter;

/** Lets an effect's uniforms ask for readouts and parameters. */
public final class ReadoutUniforms {
    private ReadoutUniforms() {}

    /** Their names have _ for each dot. A word is its place among the choices, and true is 1. */
    public static List<Uniform> of(List<Readout> readouts, List<Parameter<?>> parameters) {
        return Stream.concat(
                        readouts.stream()
                                .flatMap(readout -> Stream.concat(Stream.of(readout), readout.parts().stream())),
                        parameters.stream().map(ParameterReadouts::of))
                .map(it -> new Uniform(
                        it.name().replace('.', '_'),
                        it.size() == 16 ? "mat4" : Expression.typeFor(Math.max(1, it.size())),
                        Scope.Fixed.FRAME,
                        draw -> numbersOf(it, draw.scene())))
                .toList();
    }

    /** One that has no value in this scene is all zeros. */
    private static List<Double> numbersOf(Readout readout, Scene scene) {
        Reading reading = readout.read(scene);
        if (reading instanceof Reading.Scalar scalar) {
            return List.of(scalar.value());
        }
        if (reading instanceof Reading.Tuple tuple) {
            List<Double> values = tuple.values();
            return values.size() < 16
                    ? values
                    : IntStream.range(0, 16)
                            .mapToObj(i -> values.get(i % 4 * 4 + i / 4))
                            .toList();
        }
        if (reading instanceof Reading.Word word) {
            List<String> words = readout.words().equals(Readout.TRUTHS) ? List.of("false", "true") : readout.words();
            return List.of((double) words.indexOf(word.keyword()));
        }
        return Collections.nCopies(Math.max(1, readout.size()), 0.0);
    }
}
