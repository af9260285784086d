package shadowlab.technique.meshdecal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Rendered;
import shadowlab.Samples;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.Evaluation;
import shadowlab.scene.Scene;

/** Each fault's symptom, with its switch on and off. */
class DecalFaultsTest {
    /** A box of 1 by 1 by 1, half sunk in the floor. */
    private static final String UNIT_BOX =
            "projector: {kind: orthographic, position: [0, 0.5, 0], target: [0, 0, 0], height: 1, near: 0, far: 1}, ";

    private static final String CAMERA = "camera: {position: [0.4, 3, 2.5], target: [0, 0, 0]}, ";
    private static final String BOX = "technique: box-decal, objects: [], " + UNIT_BOX + CAMERA;
    private static final String MESH = "technique: mesh-decal, objects: [], " + UNIT_BOX + CAMERA;

    private static long painted(String scene) {
        return Rendered.maskOf(scene).whitePixels();
    }

    private static double read(String name, String scene) {
        return new Evaluation(Samples.scene("{" + scene + "}")).read(name).numberOrNaN();
    }

    @Test
    void aBoxWithNoZTestPaintsAWallFarBeyondIt() {
        String scene = """
                technique: box-decal, objects: [{model: wall, position: [0, 0, -4]}], camera: {position: [0, 2, 8], target: [0, 2, 0]},
                projector: {kind: orthographic, position: [0, 2, 1], target: [0, 2, 0], height: 1, near: 0, far: 1},
                """;
        assertThat(painted(scene)).isZero();
        assertThat(Rendered.maskOf(scene + "box.testZ: false").isWhiteAt(0, 2, -4))
                .isTrue();
    }

    @Test
    void aBoxOfFrontFacesVanishesOnlyWithTheCameraInside() {
        assertThat(painted(BOX + "box.faces: front")).isPositive().isEqualTo(painted(BOX));
        String inside = BOX + "camera.position: [0, 0.4, 0.3], ";
        assertThat(painted(inside)).isGreaterThan(80_000);
        assertThat(painted(inside + "box.faces: front")).isZero();
    }

    @Test
    void aBoxPaintsWhateverWalksThroughUnlessTheStencilMasksIt() {
        String visited = BOX.replace("objects: []", "objects: [{model: cube, scale: 0.3, receives: false}]");
        assertThat(Rendered.maskOf(visited).isWhiteAt(0, 0.3, 0)).isFalse();
        assertThat(Rendered.maskOf(visited).isWhiteAt(0.4, 0, 0.4)).isTrue();
        assertThat(Rendered.maskOf(visited + "box.stencil: false").isWhiteAt(0, 0.3, 0))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"zero-to-one", "reversed"})
    void withAnotherDepthRangeThePositionSwimsWithTheCamera(String range) {
        String near = BOX + "screen: {near: 2, far: 8}, ";
        String other = near + "camera.position: [-2, 3, 1], ";
        BiFunction<String, String, Vec3> rebuilt = (view, assumed) -> {
            List<Double> xyz = Rendered.of(view + "box.depthRange: " + assumed).noted("world", 0.2, 0, 0.1);
            return new Vec3(xyz.get(0), xyz.get(1), xyz.get(2));
        };
        assertThat(rebuilt.apply(near, "opengl").distanceTo(rebuilt.apply(other, "opengl")))
                .isLessThan(0.02);
        assertThat(rebuilt.apply(near, range).distanceTo(rebuilt.apply(other, range)))
                .isGreaterThan(0.3);
    }

    @Test
    void withYFromTheTopThePictureIsMirrored() {
        String above = BOX + "camera.position: [0, 4, 0], ";
        assertThat(Rendered.of(above).noted("uv", 0.25, 0, -0.25).get(1)).isCloseTo(0.75, within(0.01));
        List<Double> flipped = Rendered.of(above + "box.flipY: true").noted("uv", 0.25, 0, -0.25);
        assertThat(flipped.get(0)).isCloseTo(0.75, within(0.01));
        assertThat(flipped.get(1)).isCloseTo(0.25, within(0.01));
    }

    @Test
    void keepingTrianglesByTheirVerticesLeavesNothingOnALargeOne() {
        assertThat(read("decalArea", MESH)).isCloseTo(1, within(1e-6));
        assertThat(read("decalArea", MESH + "decal.clip: false")).isZero();
        assertThat(painted(MESH + "decal.clip: false")).isZero();
        assertThat(read("decalArea", MESH + "decal.clip: false, plane.size: 0.5"))
                .isCloseTo(0.25, within(1e-6));
    }

    @Test
    void aMeshWithNoOffsetFlickersAgainstItsReceiver() {
        DoubleSummaryStatistics shareDrawn = IntStream.range(0, 12)
                .mapToObj(degrees -> MESH + "camera.azimuth: " + 7 * degrees)
                .mapToDouble(view -> (double) painted(view + ", decal.offset: false") / painted(view))
                .summaryStatistics();
        assertThat(shareDrawn.getAverage()).isBetween(0.05, 0.9);
        assertThat(shareDrawn.getMax() - shareDrawn.getMin()).isGreaterThan(0.2);
        assertThat(painted(MESH)).isCloseTo(painted(BOX), within(5L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"box-decal", "mesh-decal"})
    void withNoAngleLimitAFaceAlongTheProjectionIsOneStreak(String technique) {
        String step = "technique: " + technique + ", objects: [{model: cube, scale: 0.4}], " + UNIT_BOX + CAMERA;
        Rendered streaked = Rendered.of(step);
        assertThat(streaked.noted("uv", 0, 0.1, 0.2).get(1))
                .isCloseTo(streaked.noted("uv", 0, 0.3, 0.2).get(1), within(0.001));
        assertThat(Rendered.maskOf(step).isWhiteAt(0, 0.2, 0.2)).isTrue();
        Rendered limited = Rendered.maskOf(step + "projector.maxAngle: 80");
        assertThat(List.of(limited.isWhiteAt(0, 0.2, 0.2), limited.isWhiteAt(0, 0.4, 0)))
                .containsExactly(false, true);
    }

    @Test
    void aMeshThatIsNotClippedAgainKeepsItsFirstPose() {
        String legs =
                "technique: mesh-decal, objects: [{model: walker}], projector: {kind: orthographic, position: [0, 0.6, 2], target: [0, 0.6, 0], height: 0.8}, ";
        assertThat(read("decalArea", legs + "time: 0.25")).isNotCloseTo(read("decalArea", legs), within(0.01));
        assertThat(read("decalArea", legs + "time: 0.25, decal.reclip: false")).isEqualTo(read("decalArea", legs));
    }

    @Test
    void aLargeTriangleIsCutOnePlaneAtATime() {
        // The floor's triangle from (−1, −1) by (−1, 1) to (1, 1), in x and z.
        String half = MESH + "plane.size: 2, probe: [-0.5, 0, 0.5], decal.planes: ";
        assertThat(IntStream.rangeClosed(0, 6).mapToObj(planes -> read("keptArea", half + planes)))
                .usingComparatorForType((a, b) -> Math.abs(a - b) < 1e-6 ? 0 : 1, Double.class)
                .containsExactly(2.0, 1.125, 1.0, 0.5, 0.5, 0.5, 0.5);
    }

    @Test
    void laidFlatEachVertexIsAtItsOwnUv() {
        Scene scene = Samples.scene("{" + MESH.replace("objects: []", "objects: [{model: ball, scale: 0.4}]")
                + "decal.flatten: 1, decal.lift: 2}");
        Mesh flat = DecalMeshes.asShown(scene).get(0);
        assertThat(flat.vertexCount()).isGreaterThan(100);
        for (int i = 0; i < flat.vertexCount(); i++) {
            Samples.assertNear(flat.vertex(i), new Vec3(flat.uvs()[2 * i] - 0.5, 2, 0.5 - flat.uvs()[2 * i + 1]), 1e-5);
        }
    }
}
