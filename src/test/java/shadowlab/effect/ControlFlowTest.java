package shadowlab.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Random programs, against Java that does the same. */
class ControlFlowTest {
    /** Long enough for a run to be done in rows, beside shorter runs that are not. */
    private static final int WIDTH = 100;

    @Test
    void smallProgramsGiveWhatJavaGives() {
        IntStream.range(0, 60).forEach(seed -> compare(new RandomProgram(seed, 1 + seed % 3, 4)));
    }

    @Test
    void soDoThoseThatAreTooLongForOneMethod() {
        IntStream.range(0, 3).forEach(seed -> compare(new RandomProgram(seed, 3, 40)));
    }

    @Tag("tour")
    @Test
    void soDoManyMore() {
        IntStream.range(100, 400).forEach(seed -> compare(new RandomProgram(seed, 1 + seed % 3, 2 + seed % 11)));
    }

    private static void compare(RandomProgram program) {
        float[] actual = Effects.floats(Effects.sceneWith(Effects.screen(program.glsl())), WIDTH, 2);
        for (int x = 0; x < WIDTH; x++) {
            assertThat(Arrays.copyOfRange(actual, 4 * x, 4 * x + 4))
                    .as("at %d: %s", x, program.glsl())
                    .containsExactly(program.colourAt(x));
        }
    }
}
