package shadowlab.technique.shadowmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Rendered;
import shadowlab.Samples;
import shadowlab.figure.Mark;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.Evaluation;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Reading;

class MapFaultsTest {
    /** A wall 0.2 thick and 1.2 high, whose shadow lies from x = 0.1 to 1. The map's box is 10 deep. */
    private static final String WALL = "technique: shadow-map, objects: [{model: cube, stretch: [0.2, 1.2, 2]}], "
            + "camera: {position: [1, 9, 0.1], target: [1, 0, 0]}, shadowMap: {fitted: false, near: 0, far: 10, width: 6}, ";

    private static final String LAMP =
            "technique: shadow-map, objects: [{model: cube, position: [0, 1, 0]}], light: {kind: lamp, position: [0, 6, 0]}, "
                    + "shadowMap: {fitted: false, near: 0.5, far: 10, fov: 100}, ";

    private static Evaluation evaluation(String changes) {
        return new Evaluation(Samples.scene("{" + changes + "}"));
    }

    /** Along open floor, on the sun's side of the wall. */
    private static double darkShare(String changes) {
        Rendered mask = Rendered.maskOf(WALL + changes);
        return IntStream.range(0, 100)
                        .filter(i -> mask.isWhiteAt(1.3 + 0.015 * i, 0, 0))
                        .count()
                / 100.0;
    }

    @Test
    void drawnFromTheCameraTheShadowSwimsWithTheView() {
        for (boolean faulty : List.of(true, false)) {
            Set<Reading> stored = Stream.of(0, 40, 80)
                    .map(azimuth -> evaluation(WALL + "probe: [0.5, 0, 0], shadowMap.fromCamera: " + faulty
                                    + ", camera.elevation: 40, camera.azimuth: " + azimuth)
                            .read("stored"))
                    .collect(Collectors.toSet());
            assertThat(stored).hasSize(faulty ? 3 : 1);
        }
    }

    @Test
    void withNoBiasHalfOfTheFloorIsAcne() {
        assertThat(darkShare("shadowMap.size: 32, shadowMap.bias: 0, shadowMap.slope: 0"))
                .isBetween(0.35, 0.65);
        assertThat(darkShare("shadowMap.size: 32")).isZero();
    }

    /** Half a texel of 6/32, times the floor's slope of 0.75, over the box's 10, is 0.00703. */
    @Test
    void acneEndsAtHalfATexelsWorthOfSlope() {
        assertThat(darkShare("shadowMap.size: 32, shadowMap.bias: 0.005, shadowMap.slope: 0"))
                .isPositive();
        assertThat(darkShare("shadowMap.size: 32, shadowMap.bias: 0.0071, shadowMap.slope: 0"))
                .isZero();
        assertThat(evaluation(WALL + "probe: [2, 0, 0], shadowMap.size: 32, shadowMap.bias: 0, shadowMap.slope: 1")
                        .read("bias")
                        .numberOrNaN())
                .isCloseTo(0.00703, within(1e-5));
    }

    @Test
    void aBiasOfTheWrongSignDarkensAllThatTheMapCovers() {
        assertThat(darkShare("shadowMap.bias: -0.005")).isEqualTo(1);
        assertThat(darkShare("shadowMap.bias: 0.005")).isZero();
    }

    @Test
    void tooMuchBiasTakesTheShadowFromTheFeet() {
        Rendered much = Rendered.maskOf(WALL + "shadowMap.bias: 0.08");

        assertThat(much.isWhiteAt(0.2, 0, 0)).isFalse();
        assertThat(much.isWhiteAt(0.8, 0, 0)).isTrue();
        assertThat(Rendered.maskOf(WALL).isWhiteAt(0.13, 0, 0)).isTrue();
    }

    @Test
    void aLooseFrustumGivesBlocksThatFittingShrinks() {
        String knot = "technique: shadow-map, objects: [{model: knot}], shadowMap: {size: 64, width: 16, fitted: ";

        assertThat(evaluation(knot + "false}").read("error").numberOrNaN())
                .isGreaterThan(3 * evaluation(knot + "true}").read("error").numberOrNaN());
    }

    @Test
    void theFilterGivesThirdsAcrossAStraightEdge() {
        for (int filter = 0; filter <= 1; filter++) {
            String settings = WALL + "shadowMap.size: 32, shadowMap.filter: " + filter;
            Set<Long> ninths = IntStream.range(0, 30)
                    .mapToObj(i -> Math.round(9
                            * evaluation(settings + ", probe: [" + (0.6 + 0.04 * i) + ", 0, 0]")
                                    .read("lit")
                                    .numberOrNaN()))
                    .collect(Collectors.toSet());
            assertThat(ninths).isEqualTo(filter == 0 ? Set.of(0L, 9L) : Set.of(0L, 3L, 6L, 9L));
        }
    }

    @Test
    void withNoRangeTestAllBeyondFarIsDark() {
        String shortRange = LAMP + "shadowMap.far: 5.5, shadowMap.testZ: ";

        assertThat(Rendered.maskOf(shortRange + false).isWhiteAt(2, 0, 2)).isTrue();
        assertThat(Rendered.maskOf(shortRange + true).isWhiteAt(2, 0, 2)).isFalse();
    }

    @Test
    void aLampsDepthTakenAsLinearLosesTheShadow() {
        assertThat(Rendered.maskOf(LAMP + "shadowMap.linear: true").isWhiteAt(0, 0, 0.6))
                .isFalse();
        assertThat(Rendered.maskOf(LAMP + "shadowMap.linear: false").isWhiteAt(0, 0, 0.6))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"lamp, 5.25, 0.952", "lamp, 20, 1.026", "sun, 5.25, 0.5"})
    void depthAgainstDistanceIsAsWorkedByHand(String kind, double distance, double depth) {
        assertThat(evaluation(LAMP + "light.kind: " + kind + ", shadowMap.ruler: " + distance)
                        .read("rulerDepth")
                        .numberOrNaN())
                .isCloseTo(depth, within(5e-4));
    }

    /** On the ellipse (x/1.6)² + (y/0.8)² = 1, the true normal at 45° is along (1, 2), and the stretched one along (2, 1). */
    @ParameterizedTest
    @CsvSource({"true, 0.894, 0", "false, 0.447, 36.9"})
    void aStretchedObjectsNormalsNeedTheInverseTranspose(boolean right, double facing, double error) {
        String ball = "technique: shadow-map, light.elevation: 90, objects: [{model: ball, stretch: [2, 1, 1]}], "
                + "camera: {position: [3, 5, 0], target: [1, 1, 0]}, shadowMap.inverseTranspose: " + right;

        assertThat(Rendered.of(ball).noted("facing", 1.131, 1.366, 0).get(0)).isCloseTo(facing, within(0.02));
        assertThat(evaluation(ball).read("normalError").numberOrNaN()).isCloseTo(error, within(0.1));
    }

    @Test
    void theStaircaseTouchesTheFloorAtEachTexelsCentre() {
        List<Vec3> steps = evaluation(
                        "technique: shadow-map, objects: [], shadowMap: {fitted: false, size: 8, width: 4, near: 0}, probe: [0, 0, 0.1]")
                .figure(PaneKind.SECTION, Set.of("staircase"))
                .stream()
                .flatMap(mark -> mark instanceof Mark.Polyline polyline ? polyline.points().stream() : Stream.empty())
                .toList();

        assertThat(steps).hasSize(16);
        for (int i = 0; i < steps.size(); i += 2) {
            Vec3 tread = steps.get(i + 1).minus(steps.get(i));
            assertThat(steps.get(i).towards(steps.get(i + 1), 0.5).y()).isCloseTo(0, within(2e-3));
            assertThat(tread.length()).isCloseTo(0.5, within(1e-6));
            assertThat(tread.dot(new Vec3(0.6, -0.8, 0))).isCloseTo(0, within(1e-6));
        }
    }
}
