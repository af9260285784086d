package shadowlab.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static shadowlab.raster.FragmentRecord.Fate.DISCARDED;
import static shadowlab.raster.FragmentRecord.Fate.FAILED_DEPTH;
import static shadowlab.raster.FragmentRecord.Fate.FAILED_STENCIL;
import static shadowlab.raster.FragmentRecord.Fate.KEPT;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Rendered;
import shadowlab.Samples;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.Picking;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.Pixel;
import shadowlab.registry.TracedPixel;
import shadowlab.scene.Scene;
import shadowlab.scene.SpiralPlacement;

class PixelTraceTest {
    private static final String CUBE = "objects: [{model: cube}], light: {elevation: 20, azimuth: 270}, ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "technique: none",
                "technique: planar, shadow.stencil: false, objects: [{model: leafy-tree}]",
                "technique: projector, count.projectors: 3, projector.blend: add, light.room: 0.5",
                "technique: projector, projection.way: material, count.projectors: 3, projector.occlusion: true",
                "technique: box-decal, projector.blend: multiply",
                "technique: mesh-decal, count.projectors: 2, decal.batched: true",
                "technique: triangles, triangles: {both: true, alpha: 0.5}"
            })
    void aTracedPixelsLastColourIsTheOneInThePicture(String changes) {
        RenderRequest request = RenderRequest.of(Samples.scene("{" + changes + "}"), 60, 40, false);
        int[] picture = request.render().buffers().colours();
        Random random = new Random(3);
        int visited = 0;
        for (int i = 0; i < 12; i++) {
            Pixel pixel = new Pixel(random.nextInt(22, 38), random.nextInt(12, 28));
            Frame traced = request.trace(pixel);
            assertThat(traced.buffers().colours()).as("tracing changes nothing").isEqualTo(picture);
            Optional<FragmentRecord> last = traced.trace().last(fragment -> true);
            last.ifPresent(
                    fragment -> assertThat(fragment.colourAfter()).isEqualTo(picture[pixel.y() * 60 + pixel.x()]));
            visited += last.isPresent() ? 1 : 0;
        }
        assertThat(visited).isGreaterThan(3);
    }

    private static List<FragmentRecord> fragments(String changes, double x, double y, double z) {
        Rendered picture = Rendered.of(changes);
        return picture.request().trace(picture.pixelOf(x, y, z)).trace().fragments();
    }

    @Test
    void aConvexCastersSecondLayerFailsTheStencil() {
        assertThat(fragments(CUBE, 2, 0, 0.1))
                .extracting(FragmentRecord::draw, FragmentRecord::fate, FragmentRecord::storedStencil)
                .containsExactly(
                        tuple("Floor", KEPT, 0),
                        tuple("Cube’s shadow", KEPT, 1),
                        tuple("Cube’s shadow", FAILED_STENCIL, 2));
    }

    @Test
    void aHiddenFragmentStillTellsWhereItWas() {
        FragmentRecord floor = fragments(CUBE + "technique: none", 0, 1, 0).get(2);
        assertThat(floor.fate()).isEqualTo(FAILED_DEPTH);
        // The line from the camera at (0, 7.5, 12) through (0, 1, 0) meets the floor at z = −12 / 6.5.
        Samples.assertNear(floor.point("world").orElseThrow(), new Vec3(0, 0, -12 / 6.5), 0.05);
    }

    @Test
    void aDiscardedFragmentNamesTheTestThatFailed() {
        FragmentRecord redrawn =
                fragments("technique: projector, objects: []", -2.5, 0, 2).get(1);
        assertThat(redrawn.fate()).isEqualTo(DISCARDED);
        assertThat(redrawn.assignments()).map(it -> it.name() + it.value()).endsWith("inFront[1.0]", "inPicture[0.0]");
    }

    @Test
    void aClickPutsTheProbeOnTheSurfaceAndTheReadoutsAgreeWithTheShader() {
        Rendered picture = Rendered.of(CUBE + "technique: projector");
        Evaluation picked = new Evaluation(Picking.probing(picture.request(), picture.pixelOf(0.2, 1, 0.1)));
        Samples.assertNear(picked.scene().probe(), new Vec3(0.2, 1, 0.1), 0.05);
        assertThat(picked.read("u").numberOrNaN())
                .isCloseTo(picture.noted("uv", 0.2, 1, 0.1).get(0), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"light.kind: sun", "light: {kind: lamp, position: [-3, 2, 0]}"})
    void aClickOnAPlanarShadowPutsTheProbeOnWhatCastsIt(String light) {
        Rendered picture =
                Rendered.of(CUBE.replace("light: {elevation: 20, azimuth: 270}", "light.elevation: 20") + light);
        Pixel clicked = picture.pixelOf(2, 0, 0.1);
        Scene picked = Picking.probing(picture.request(), clicked);
        assertThat(picked.probe().y()).isBetween(0.3, 1.001);
        assertThat(new Evaluation(picked).read("P.x").numberOrNaN()).isCloseTo(2, within(0.03));
        assertThat(TracedPixel.in(picked, picture.request().viewport())).isEqualTo(clicked);
    }

    @Test
    void aSprayedDecalLandsUnderThePointerAndTheOldestGoesAtTheLimit() {
        Rendered picture =
                Rendered.of(CUBE + "technique: mesh-decal, projector: {position: [-4, 2, -4], target: [-4, 0, -4]}");
        Scene sprayed = Picking.spraying(picture.request(), picture.pixelOf(2, 0, 2));
        assertThat(Rendered.of(picture.request().scene(), true).isWhiteAt(2, 0, 2))
                .isFalse();
        assertThat(Rendered.of(sprayed, false).noted("uv", 2, 0, 2))
                .allMatch(coordinate -> Math.abs(coordinate - 0.5) < 1e-3);
        assertThat(Picking.spraying(picture.request(), new Pixel(0, 0)))
                .as("the sky")
                .isEqualTo(picture.request().scene());

        Scene full = SpiralPlacement.withProjectors(sprayed, SpiralPlacement.MOST_PROJECTORS);
        assertThat(SpiralPlacement.sprayed(full, Vec3.ZERO, Vec3.X).projectors())
                .hasSize(SpiralPlacement.MOST_PROJECTORS)
                .startsWith(full.projectors().get(1));
    }
}
