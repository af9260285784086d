package shadowlab.lesson;

import java.util.List;
import java.util.stream.DoubleStream;
import shadowlab.glsl.BadExpression;
import shadowlab.glsl.Expression;
import shadowlab.io.SourceLine;
import shadowlab.scene.LearnerCode;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/**
 * A line of GLSL for the learner to write, which must give the same value as a readout.
 *
 * @param result the variable that the line sets
 * @param start what the picture is drawn with until the learner types
 * @param varied the numbers that differ between the scenes that it is judged on, with their ranges
 */
public record Exercise(
        String id,
        Prose ask,
        List<NamedReadout> inputs,
        NamedReadout result,
        String start,
        String answer,
        List<NumberParameter> varied,
        Prose hint,
        Prose why,
        SourceLine place)
        implements Task {
    /** A readout, under the name that it has in the line. */
    public record NamedReadout(String name, Readout readout) {

        /** As a shader would declare it. */
        public String declared() {
            return variable().declared();
        }

        Expression.Variable variable() {
            return new Expression.Variable(name, readout.size());
        }

        double[] numbersIn(Scene scene) {
            Reading reading = readout.read(scene);
            return reading instanceof Reading.Tuple tuple
                    ? tuple.values().stream().mapToDouble(Double::doubleValue).toArray()
                    : DoubleStream.generate(reading::numberOrNaN)
                            .limit(readout.size())
                            .toArray();
        }
    }

    /** Throws {@link BadExpression} if the text is no line of this exercise's type. */
    public LearnerCode compile(String text) {
        LearnerCode code = unchecked(text);
        code.expression().check();
        return code;
    }

    /** For a line that is known to be sound. It does not wait for the compiler. */
    LearnerCode unchecked(String text) {
        return new LearnerCode(
                result.readout().name(),
                inputs.stream()
                        .map(input -> new LearnerCode.Input(
                                input.readout().name(), input.readout().size(), input::numbersIn))
                        .toList(),
                new Expression(
                        text,
                        inputs.stream().map(NamedReadout::variable).toList(),
                        result.readout().size()));
    }
}
