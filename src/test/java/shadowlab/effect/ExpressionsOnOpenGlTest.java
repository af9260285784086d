package shadowlab.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.scene.Scene;

/** Each row of a float target shows one expression, for many operands. Mesa gives the expected values. */
class ExpressionsOnOpenGlTest {
    private static final int WIDTH = 96;
    private static final int ROWS = 25;

    /** Mesa's asin and atan are polynomials that are about this far off. */
    private static final double TOLERANCE = 5e-4;

    @Test
    void everyOperatorAndFunctionGivesWhatOpenGlGives() {
        compareAll(1);
    }

    @Tag("tour")
    @ParameterizedTest
    @ValueSource(longs = {2, 3, 4, 5, 6, 7})
    void withOtherOperandsToo(long seed) {
        compareAll(seed);
    }

    private static void compareAll(long seed) {
        List<String> all = new RandomExpressions(seed).oneOfEach();
        List<String> wrong = IntStream.iterate(0, first -> first < all.size(), first -> first + ROWS)
                .boxed()
                .flatMap(first -> differences(all.subList(first, Math.min(all.size(), first + ROWS))))
                .toList();
        assertThat(wrong).isEmpty();
    }

    private static Stream<String> differences(List<String> expressions) {
        String cases = IntStream.range(0, expressions.size())
                .mapToObj(row -> "case " + row + ": colour = " + expressions.get(row) + "; break;\n")
                .collect(Collectors.joining());
        Scene scene =
                Effects.sceneWith(Effects.screen("#pragma target values view rgba32f\n" + RandomExpressions.OPERANDS
                        + "void main() { vec2 whole2; vec3 whole3; vec4 whole4; prepare(); switch (int(gl_FragCoord.y)) {\n"
                        + cases + "} }"));
        float[] expected = new OpenGlFrame(scene, WIDTH, expressions.size()).floatsOf("values");
        float[] actual = Effects.floats(scene, WIDTH, expressions.size());
        return IntStream.range(0, expressions.size())
                .boxed()
                .flatMap(row -> IntStream.range(4 * WIDTH * row, 4 * WIDTH * (row + 1))
                        .filter(i ->
                                !(Math.abs(actual[i] - expected[i]) <= TOLERANCE * Math.max(1, Math.abs(expected[i]))))
                        .limit(1)
                        .mapToObj(i -> expressions.get(row) + " at x = " + i / 4 % WIDTH + " gave " + actual[i]
                                + ", not " + expected[i]));
    }
}
