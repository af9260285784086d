package shadowlab.technique;

import java.util.List;
import java.util.function.Function;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.PictureParameter;
import shadowlab.scene.parameter.VectorParameter;

/** Reads a parameter's value as a readout's is read. */
public final class ParameterReadouts {
    private ParameterReadouts() {}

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
