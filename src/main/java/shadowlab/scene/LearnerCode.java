package shadowlab.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import shadowlab.glsl.Expression;
import shadowlab.text.Text;

/**
 * A learner's own line of shader code, which a technique draws with in place of its own.
 *
 * @param readout the name of the value that it is meant to give
 */
public record LearnerCode(String readout, List<Input> inputs, Expression expression) {
    /** One of the expression's variables. Where it has no value, its numbers are NaN. */
    public record Input(String readout, int size, Function<Scene, double[]> reader) {}

    /** For the scene's probe. */
    public double[] valueIn(Scene scene) {
        return expression.valueOf(
                inputs.stream().map(input -> input.reader().apply(scene)).toArray(double[][]::new));
    }

    /** Whether it is meant for this value, and needs no readouts but these. */
    public boolean fits(String wanted, String... available) {
        return readout.equals(wanted) && inputs.stream().map(Input::readout).allMatch(List.of(available)::contains);
    }

    /** As a function for a shader. */
    public String declaration() {
        return "// " + Text.of("scene.yourLine") + "\n" + expression.asFunction("yours") + "\n\n";
    }

    /** A call of that function. The arguments are written from each input's readout. */
    public String call(UnaryOperator<String> argument) {
        return inputs.stream()
                .map(input -> argument.apply(input.readout()))
                .collect(Collectors.joining(", ", "yours(", ")"));
    }

    /** The line, to be handed the values of these readouts in this order; or nothing, unless it {@link #fits}. */
    public Optional<Function<double[][], double[]>> inShader(String wanted, String... available) {
        int[] places = inputs.stream()
                .map(Input::readout)
                .mapToInt(List.of(available)::indexOf)
                .toArray();
        if (!fits(wanted, available)) {
            return Optional.empty();
        }
        return Optional.of(values -> {
            double[][] own = new double[places.length][];
            Arrays.setAll(own, i -> values[places[i]]);
            return expression.valueOf(own);
        });
    }
}
