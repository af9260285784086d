package shadowlab.technique.projector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Rendered;
import shadowlab.Samples;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.Evaluation;
import shadowlab.raster.Rgba;

/** Each fault's symptom, with its switch on and off, in both ways of drawing. */
@ParameterizedClass
@ValueSource(strings = {"material", "redraw"})
class ProjectorFaultsTest {
    /** From 2 above the floor with a right-angled beam, so that the picture is 4 across and u = 0.5 + x / 4. */
    private static final String DOWN = "position: [0, 2, 0], target: [0, 0, 0], fov: 90";

    private final String usual;

    ProjectorFaultsTest(String way) {
        usual = "technique: projector, projection.way: " + way
                + ", projection.cull: false, camera: {position: [0, 12, 0.01], target: [0, 0, 0], fov: 45}, ";
    }

    private String onFloor(String projector, String more) {
        return usual + "objects: [], projector: {" + projector + "}, " + more;
    }

    private static double share(String scene, String rightScene) {
        return (double) Rendered.maskOf(scene).whitePixels()
                / Rendered.maskOf(rightScene).whitePixels();
    }

    @Test
    void withNoDivideThePictureKeepsItsSizeAtAnyDistance() {
        String higher = DOWN.replace("[0, 2, 0]", "[0, 4, 0]");
        assertThat(share(onFloor(higher, ""), onFloor(DOWN, ""))).isCloseTo(4, within(0.1));
        assertThat(share(onFloor(higher, "projection.divide: never"), onFloor(DOWN, "projection.divide: never")))
                .isCloseTo(1, within(0.01));
    }

    /** The wall's ends are at u = 0, w = 1 and at u = 1, w = 3. */
    @Test
    void dividingAtTheVerticesPutsTheMiddleAtAHalfAndNotAtThreeQuarters() {
        String slanted = usual + """
    camera.position: [1, 1, 4], camera.target: [1, 1, -2], probe: [1, 1, -2], plane.point: [0, -5, 0],
    objects: [{model: wall, position: [1, 0, -2], rotation: [0, 26.565051, 0], scale: 0.6388766}],
    projector: {position: [0, 1, 0], target: [0, 1, -1], fov: 90},
    """;
        Map.of("per-fragment", 0.75, "per-vertex", 0.5).forEach((divide, u) -> {
            Rendered picture = Rendered.of(slanted + "projection.divide: " + divide);
            assertThat(picture.noted("uv", 1, 1, -2).get(0)).isCloseTo(u, within(0.005));
            assertThat(new Evaluation(picture.request().scene())
                            .read("lookup.x")
                            .numberOrNaN())
                    .isCloseTo(u, within(1e-5));
        });
    }

    @Test
    void withNoRemapAQuarterOfTheBeamHoldsTheWholePicture() {
        assertThat(share(onFloor(DOWN, "projection.remap: false"), onFloor(DOWN, "")))
                .isCloseTo(0.25, within(0.01));
        assertThat(Rendered.of(onFloor(DOWN, "projection.remap: false"))
                        .noted("uv", 1, 0, -1)
                        .get(0))
                .isCloseTo(0.5, within(0.02));
        assertThat(Rendered.of(onFloor(DOWN, "")).noted("uv", 1, 0, -1).get(0)).isCloseTo(0.75, within(0.01));
    }

    @Test
    void withNeitherWNorDepthTestedThereIsAnUpsideDownCopyBehind() {
        String up = "position: [0, 2, 0], target: [0, 3, 0], fov: 90";
        assertThat(Rendered.maskOf(onFloor(up, "projection.testW: false")).whitePixels())
                .isZero();
        assertThat(Rendered.maskOf(onFloor(up, "projection.testDepth: false")).whitePixels())
                .isZero();
        String neither = onFloor(up, "projection.testW: false, projection.testDepth: false");
        assertThat(share(neither, onFloor(DOWN, ""))).isCloseTo(1, within(0.01));
        assertThat(Rendered.of(neither).noted("uv", 0.5, 0, 0).get(0)).isCloseTo(0.375, within(0.01));
    }

    @Test
    void withNoUvTestThereAreTilesOrStreaksUnlessTheBorderIsClear() {
        String card = "position: [0, 1, 0], target: [0, 0, 0], fov: 90, picture: landscape, blend: multiply";
        assertThat(Rendered.of(onFloor(card, "")).isWhiteAt(2.5, 0, -0.5)).isTrue();

        Rendered tiles = Rendered.of(onFloor(card, "projection.testUv: false, projection.wrap: repeat"));
        assertThat(tiles.colourAt(0.5, 0, -0.5).blue()).as("the picture's sun").isLessThan(0.5);
        Samples.assertNear(
                tiles.colourAt(2.5, 0, -0.5).rgb(), tiles.colourAt(0.5, 0, -0.5).rgb(), 0.02);

        Rendered streaks = Rendered.of(onFloor(card, "projection.testUv: false"));
        assertThat(streaks.colourAt(2.5, 0, -0.5))
                .isEqualTo(streaks.colourAt(4, 0, -0.5))
                .isNotEqualTo(Rgba.WHITE);

        assertThat(Rendered.of(onFloor(card, "projection.testUv: false, projection.wrap: border"))
                        .isWhiteAt(2.5, 0, -0.5))
                .isTrue();
        assertThat(Rendered.of(onFloor(card + ", border: soft-edge", "projection.testUv: false"))
                        .isWhiteAt(2.5, 0, -0.5))
                .isTrue();
    }

    @Test
    void anAddedBlobDarkensNothingAndAMultipliedOneDoes() {
        assertThat(Rendered.of(onFloor(DOWN + ", picture: blob, blend: add", "light.room: 0.8"))
                        .colourAt(0, 0, 0)
                        .red())
                .isCloseTo(0.8, within(0.005));
        assertThat(Rendered.of(onFloor(DOWN + ", picture: blob, blend: multiply", "light.room: 0.8"))
                        .colourAt(0, 0, 0)
                        .red())
                .as("0.8 × (1 − 0.7)")
                .isCloseTo(0.24, within(0.01));
    }

    @Test
    void addedLightIsTheSurfacePlusTheMaskedPicture() {
        Rgba picture = Rendered.of(onFloor(DOWN + ", blend: multiply", "")).colourAt(1, 0, -1);
        Rgba lit = Rendered.of(onFloor(DOWN + ", blend: add, fade: ramp, near: 1, far: 3", "light.room: 0.2"))
                .colourAt(1, 0, -1);
        Samples.assertNear(lit.rgb(), new Vec3(0.2, 0.2, 0.2).plus(picture.rgb().times(0.5)), 0.015);
    }

    @Test
    void aFadeLookedUpAtUvNeverFadesWithDistance() {
        String blob =
                "kind: orthographic, target: [0, 0, 0], near: 0, far: 4, picture: blob, blend: multiply, fade: ramp, position: [0, %d, 0]";
        BiFunction<Integer, Boolean, Double> darkening = (height, byUv) -> 1
                - Rendered.of(onFloor(blob.formatted(height), "projection.fadeByUv: " + byUv))
                        .colourAt(0, 0, 0)
                        .red();
        assertThat(darkening.apply(1, false)).isCloseTo(0.7 * 0.75, within(0.01));
        assertThat(darkening.apply(3, false)).isCloseTo(0.7 * 0.25, within(0.01));
        assertThat(darkening.apply(1, true)).isEqualTo(darkening.apply(3, true));
    }

    @Test
    void theAngleLimitCuresTheBackAndOnlyADepthMapCuresWhatIsBehind() {
        String scene = usual
                + "camera.position: [0, 6, -7], objects: [{model: cube}], projector: {position: [0, 3, 4], target: [0, 0.5, 0], fov: 60, %s}";
        Function<String, List<Boolean>> backFloorAndTop = cure -> {
            Rendered mask = Rendered.maskOf(scene.formatted(cure));
            return List.of(mask.isWhiteAt(0, 0.5, -0.5), mask.isWhiteAt(0, 0, -1.5), mask.isWhiteAt(0, 1, 0));
        };
        assertThat(backFloorAndTop.apply("")).containsExactly(true, true, true);
        assertThat(backFloorAndTop.apply("maxAngle: 90")).containsExactly(false, true, true);
        assertThat(backFloorAndTop.apply("occlusion: true")).containsExactly(false, false, true);
    }

    @Test
    void aBlobGoesWithItsFigureAndLeavesItUnpainted() {
        String blob = usual + "objects: [{model: cube, scale: 0.5, receives: false}], projector: {" + DOWN
                + ", follows: true}, object.position: [2.5, 0, 0]";
        Rendered mask = Rendered.maskOf(blob);
        assertThat(List.of(mask.isWhiteAt(0, 0, 0), mask.isWhiteAt(1, 0, 0), mask.isWhiteAt(2.5, 0.5, 0)))
                .containsExactly(false, true, false);
    }
}
