package shadowlab.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import shadowlab.expression.Expression;

/**
 * A learner's own line of shader code, which a technique draws with in place of its own.
 *
 * @param readout the name of the value that it is meant to give
 */
public record LearnerCode(String readout, List<Input> inputs, Expression expression) {
    /** One of the expression's variables. Where it has no value, its numbers are NaN. */
    public record Input(String readout, Function<Scene, double[]> reader) {}

    /** For the scene's probe. */
    public double[] valueIn(Scene scene) {
        return expression.valueOf(
                inputs.stream().map(input -> input.reader().apply(scene)).toArray(double[][]::new));
    }

    /**
     * The line for a fragment shader, to be handed the values of these readouts in this order. There is none if it is
     * meant for another value, or needs an input that the shader does not have.
     */
    public Optional<Function<double[][], double[]>> inShader(String wanted, String... available) {
        int[] places = inputs.stream()
                .map(Input::readout)
                .mapToInt(List.of(available)::indexOf)
                .toArray();
        if (!readout.equals(wanted) || IntStream.of(places).anyMatch(place -> place < 0)) {
            return Optional.empty();
        }
        return Optional.of(values -> {
            double[][] own = new double[places.length][];
            Arrays.setAll(own, i -> values[places[i]]);
            return expression.valueOf(own);
        });
    }
}
