package shadowlab.registry;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.effect.SceneValue;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.PictureParameter;
import shadowlab.scene.parameter.VectorParameter;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.SceneMarks;
import shadowlab.technique.Technique;

/** The readouts that need no frame, and the parameters as readouts. An effect's uniforms can ask for any of them. */
public final class SceneReadouts {
    public static final List<Readout> ALL = Lists.concat(SceneMarks.READOUTS, Techniques.all(Technique::readouts));

    private SceneReadouts() {}

    /** By the names that uniforms have, with _ for each dot. A word is its place among the choices, and true is 1. */
    public static Map<String, SceneValue> forUniforms() {
        Map<String, SceneValue> values = new LinkedHashMap<>();
        Stream.concat(
                        ALL.stream().flatMap(readout -> Stream.concat(Stream.of(readout), readout.parts().stream())),
                        Parameters.names().stream()
                                .flatMap(name -> Parameters.find(name).stream())
                                .map(SceneReadouts::of))
                .forEach(it -> values.putIfAbsent(
                        it.name().replace('.', '_'),
                        new SceneValue(Math.max(1, it.size()), scene -> numbersOf(it, scene))));
        return values;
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

    public static Readout of(Parameter<?> parameter) {
        Readout present = assumingPresent(parameter);
        Function<Scene, Reading> reader =
                scene -> parameter.existsIn(scene) ? present.read(scene) : new Reading.Undefined("undefined.absent");
        return new Readout(present.tag(), present.size(), present.words(), false, reader);
    }

    private static Readout assumingPresent(Parameter<?> parameter) {
        String name = parameter.name();
        if (parameter instanceof NumberParameter number) {
            return Readout.number(
                    name,
                    number.concept(),
                    scene -> Reading.of(number.get(scene), number.range().unit()));
        }
        if (parameter instanceof VectorParameter vector) {
            return Readout.vector(name, vector.concept(), scene -> Reading.of(vector.get(scene)));
        }

        Function<Scene, Reading> word = scene -> new Reading.Word(String.valueOf(parameter.get(scene)));
        return Readout.word(name, parameter.concept(), wordsOf(parameter), word);
    }

    private static List<String> wordsOf(Parameter<?> parameter) {
        if (parameter instanceof ChoiceParameter choice) {
            return choice.options();
        }
        return parameter instanceof PictureParameter picture ? picture.builtIn().names() : Readout.TRUTHS;
    }
}
