package shadowlab.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.figure.ConceptTag;
import shadowlab.registry.Layers;
import shadowlab.registry.Parameters;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.PictureParameter;
import shadowlab.scene.parameter.VectorParameter;
import shadowlab.technique.Layer;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.SceneMarks;
import shadowlab.technique.Technique;

/** Every readout, by name. A parameter can be read as one too. */
public final class Readouts {

    /** Those that are declared, without their parts and without the parameters. */
    public static final List<Readout> ALL = Lists.concat(
            SceneMarks.READOUTS,
            Techniques.all(Technique::readouts),
            List.of(FrameReadouts.DRAWS),
            FrameReadouts.READOUTS,
            ErrorReadouts.READOUTS,
            PixelReadouts.READOUTS);

    private static final Map<String, Readout> BY_NAME = ALL.stream()
            .flatMap(readout -> Stream.concat(Stream.of(readout), readout.parts().stream()))
            .collect(Collectors.toUnmodifiableMap(Readout::name, readout -> readout));

    private Readouts() {}

    /** A declared readout, a number of one, or a parameter. */
    public static Optional<Readout> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name))
                .or(() -> Parameters.find(name).map(Readouts::readoutOf));
    }

    /** What a layer, a readout or a parameter of this name stands for. */
    public static Optional<ConceptTag> tag(String name) {
        return Layers.ALL.stream()
                .map(Layer::tag)
                .filter(tag -> tag.name().equals(name))
                .findFirst()
                .or(() -> find(name).map(Readout::tag));
    }

    public static List<String> names() {
        return Stream.concat(BY_NAME.keySet().stream(), Parameters.names().stream())
                .toList();
    }

    /** Whether a readout is too slow for the hundreds of points of a chart. */
    public static boolean isMeasured(String name) {
        return ALL.stream().anyMatch(readout -> readout.isCostly() && (name + ".").startsWith(readout.name() + "."));
    }

    private static Readout readoutOf(Parameter<?> parameter) {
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
