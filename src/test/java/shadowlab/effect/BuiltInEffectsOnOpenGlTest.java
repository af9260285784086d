package shadowlab.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shadowlab.Samples;
import shadowlab.lesson.Fault;
import shadowlab.lesson.Faults;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;

/** The built-in effects, drawn here and by Mesa from the same text. */
class BuiltInEffectsOnOpenGlTest {
    private static final int WIDTH = 240;
    private static final int HEIGHT = 160;
    /** Of 255. */
    private static final int SHADE = 3;
    /** Of 38,400. Two rasterisers may give a pixel on an edge to different triangles, and round a lookup differently. */
    private static final int MOST_DIFFERENT = 40;
    /** Which of two equal depths wins hangs on each renderer's rounding. */
    private static final Set<String> FIGHTS = Set.of("no-offset", "slope-offset", "mesh-no-offset");

    static Stream<String> faultIds() {
        return Faults.all().stream().map(Fault::id);
    }

    @ParameterizedTest
    @MethodSource("faultIds")
    void eachFaultIsTheSameOnAndOff(String id) {
        Fault fault = Faults.all().stream()
                .filter(it -> it.id().equals(id))
                .findFirst()
                .orElseThrow();
        int[] right = compare(fault.right());

        if (FIGHTS.contains(id)) {
            int[] theirs = new OpenGlFrame(fault.broken(), WIDTH, HEIGHT).pixels();
            BitSet strays = differences(theirs, ours(fault.broken()));
            strays.andNot(differences(right, ours(fault.right().withTechnique(Techniques.NONE))));
            assertThat(strays.cardinality())
                    .as("outside the shadow or the decal")
                    .isLessThanOrEqualTo(MOST_DIFFERENT);
            assertThat(differences(right, theirs).cardinality())
                    .as("torn on OpenGL too")
                    .isGreaterThan(2 * MOST_DIFFERENT);
        } else {
            assertThat(differences(right, compare(fault.broken())).cardinality())
                    .as("wrong on OpenGL too")
                    .isGreaterThan(MOST_DIFFERENT);
        }
    }

    /** The options, and the faults that the gallery does not have. */
    @ParameterizedTest
    @MethodSource("shadowlab.effect.BuiltInScenes#options")
    void eachOptionIsTheSame(String changes) {
        compare(Samples.scene("{" + changes + "}"));
    }

    @ParameterizedTest
    @MethodSource("shadowlab.effect.BuiltInScenes#exercises")
    void aLearnersLineIsTheSame(Scene scene) {
        compare(scene);
    }

    /** Returns OpenGL's pixels. */
    private static int[] compare(Scene scene) {
        int[] theirs = new OpenGlFrame(scene, WIDTH, HEIGHT).pixels();
        assertThat(differences(theirs, ours(scene)).cardinality()).isLessThanOrEqualTo(MOST_DIFFERENT);
        return theirs;
    }

    private static int[] ours(Scene scene) {
        return RenderRequest.of(scene, WIDTH, HEIGHT, false).render().buffers().colours();
    }

    private static BitSet differences(int[] one, int[] other) {
        BitSet different = new BitSet();
        IntStream.range(0, one.length)
                .filter(i -> IntStream.of(0, 8, 16)
                        .anyMatch(shift -> Math.abs((one[i] >> shift & 255) - (other[i] >> shift & 255)) > SHADE))
                .forEach(different::set);
        return different;
    }
}
