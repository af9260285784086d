package shadowlab.technique.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.figure.Mark;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Rgba;
import shadowlab.registry.Layers;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Floor;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;

/** Each fault's symptom, measured on the picture with its switch on and off. The shadow is black, on a white floor. */
class ShadowFaultsTest {
    private static final int SIDE = 300;
    private static final String USUAL =
            "shadow.colour: [0, 0, 0], camera: {position: [0.3, 9, 6], target: [0, 0, 0], fov: 50}, ";

    private record Picture(RenderRequest request, Framebuffer buffers) {
        static Picture of(String changes) {
            RenderRequest request = RenderRequest.of(Samples.scene("{" + USUAL + changes + "}"), SIDE, SIDE, false);
            return new Picture(request, request.render().buffers());
        }

        int pixelAt(double x, double z) {
            Point2D at = request.viewport().toScreen(new Vec3(x, 0, z));
            return buffers.colourAt((int) at.getX(), (int) at.getY());
        }

        int stencilAt(double x, double z) {
            Point2D at = request.viewport().toScreen(new Vec3(x, 0, z));
            return buffers.stencilAt((int) at.getX(), (int) at.getY());
        }

        /** The share of the floor's light that is gone at a place. */
        double darkening(double x, double z) {
            return 1 - Rgba.opaque(pixelAt(x, z)).red();
        }

        long shadowPixels() {
            return Arrays.stream(buffers.colours())
                    .filter(pixel -> pixel == 0xff808080)
                    .count();
        }
    }

    private static final String CUBE = "objects: [{model: cube}], light: {elevation: 20, azimuth: 270}, ";
    private static final String ABOVE = "camera.position: [0, 10, 0], ";

    @Test
    void withNoOffsetTheShadowFlickersAsTheCameraMoves() {
        DoubleSummaryStatistics shareDrawn = IntStream.range(0, 12)
                .mapToObj(degrees -> CUBE + "camera.azimuth: " + degrees)
                .mapToDouble(view ->
                        (double) Picture.of(view + ", shadow.offset: none").shadowPixels()
                                / Picture.of(view).shadowPixels())
                .summaryStatistics();
        assertThat(shareDrawn.getAverage()).isBetween(0.05, 0.9);
        assertThat(shareDrawn.getMax() - shareDrawn.getMin()).isGreaterThan(0.2);
    }

    @Test
    void withTheOffsetNoPixelIsMissing() {
        Picture picture = Picture.of(CUBE);
        assertThat(picture.shadowPixels()).isCloseTo(pixelsInRectangle(picture), within(3L));
    }

    /** The floor pixels that show the rectangle which the cube's shadow must be. */
    private static long pixelsInRectangle(Picture picture) {
        Framebuffer bare = Picture.of(CUBE + "technique: none").buffers();
        return IntStream.range(0, SIDE * SIDE)
                .filter(i -> bare.colours()[i] == 0xffffffff)
                .mapToObj(i -> picture.request()
                        .viewport()
                        .rayThrough(i % SIDE + 0.5, Math.floorDiv(i, SIDE) + 0.5)
                        .meet(Floor.DEFAULT.plane())
                        .hit()
                        .orElseThrow()
                        .point())
                .filter(p -> Math.abs(p.z()) < 0.5 && p.x() > 0 && p.x() < 0.5 + 1 / Math.tan(Math.toRadians(20)))
                .count();
    }

    @Test
    void anOffsetBySlopeAloneFailsOnlyFromStraightAbove() {
        assertThat(Picture.of(CUBE + "shadow.offset: slope").shadowPixels())
                .isCloseTo(Picture.of(CUBE).shadowPixels(), within(5L));
        assertThat(Picture.of(CUBE + ABOVE + "shadow.offset: slope").shadowPixels())
                .isLessThan(Picture.of(CUBE + ABOVE).shadowPixels() / 2);
    }

    @Test
    void twoLayersDarkenByThreeQuartersWithoutTheStencilAndByHalfWithIt() {
        assertThat(Picture.of(CUBE + "shadow.stencil: false").darkening(2, 0.1)).isCloseTo(0.75, within(0.005));
        assertThat(Picture.of(CUBE).darkening(2, 0.1)).isCloseTo(0.5, within(0.005));
    }

    @Test
    void clearTexelsPunchHolesUnlessTheyAreDiscarded() {
        String tree = "objects: [{model: leafy-tree}], light: {elevation: 30, azimuth: 270}, ";
        long right = Picture.of(tree).shadowPixels();
        assertThat(Picture.of(tree + "shadow.cutout: zero-alpha").shadowPixels())
                .isLessThan(right * 4 / 5);
        assertThat(Picture.of(tree + "shadow.cutout: ignore").shadowPixels()).isGreaterThan(right * 6 / 5);
        long anyLayer = Arrays.stream(
                        Picture.of(tree + "shadow.cutout: zero-alpha, shadow.stencil: false, shadow.alpha: 1")
                                .buffers()
                                .colours())
                .filter(pixel -> pixel == 0xff000000)
                .count();
        assertThat(right).as("every pixel that any leaf covers").isEqualTo(anyLayer);
    }

    @Test
    void aFalloffPerVertexFadesALargeTriangleWrongly() {
        String wall =
                "objects: [{model: wall, scale: 0.5}], light: {elevation: 45, azimuth: 180}, shadow.falloff: 0.5, ";
        assertThat(Picture.of(wall).darkening(0, 0.6))
                .as("0.5 × (1 − 0.5 × 0.6)")
                .isCloseTo(0.35, within(0.015));
        assertThat(Picture.of(wall + "shadow.falloffPerVertex: true").darkening(0, 0.6))
                .isLessThan(0.1);
    }

    @Test
    void aBuriedPartCastsAFalseShadowOnlyIfItIsProjected() {
        String buried = "objects: [{model: cube, position: [0, -1.1, 0], scale: 0.2}], ";
        assertThat(Picture.of(buried + "shadow.buried: project").darkening(-0.75, 0))
                .isCloseTo(0.5, within(0.005));
        assertThat(Picture.of(buried + "shadow.buried: clamp").shadowPixels()).isZero();
        assertThat(Picture.of(buried).shadowPixels()).isZero();
    }

    @Test
    void clampingLosesTheShadowOfATriangleThatCrossesThePlane() {
        String sunk = "objects: [{model: pyramid, position: [0, -0.5, 0]}], light.elevation: 30, ";
        assertThat(Picture.of(sunk).darkening(1.2, 0)).isCloseTo(0.5, within(0.005));
        assertThat(Picture.of(sunk + "shadow.buried: clamp").darkening(1.2, 0)).isZero();
    }

    @Test
    void aPartAboveTheLampLandsOnlyAfterAnEarlyDivide() {
        String above = "light.kind: lamp, objects: [{model: cube, position: [1, 4.9, 0], scale: 0.2}], ";
        assertThat(Picture.of(above + "shadow.earlyDivide: true").darkening(-4, 0))
                .isCloseTo(0.5, within(0.005));
        assertThat(Picture.of(above).shadowPixels()).isZero();
    }

    @Test
    void anUnclippedShadowHangsPastTheEdge() {
        assertThat(Picture.of(CUBE + "plane.size: 3, shadow.clipToFloor: false").pixelAt(2.5, 0))
                .isEqualTo(0x80000000);
        assertThat(Picture.of(CUBE + "plane.size: 3").pixelAt(2.5, 0)).isZero();
    }

    /** A ray crosses two faces of a cube, and GL_INCR adds 1 for each, to the floor's 1 or to the 0 around it. */
    @Test
    void withNoStencilTestEachLayerAddsOneEvenPastTheEdge() {
        Picture picture = Picture.of(CUBE + "plane.size: 3, shadow: {clipToFloor: false, stencil: false}");
        assertThat(picture.stencilAt(1.3, 0.1)).isEqualTo(3);
        assertThat(picture.stencilAt(2.5, 0.1)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"walker", "sprite"})
    void anAnimatedCastersShadowMovesAndComesRound(String model) {
        String scene = "objects: [{model: " + model + "}], light: {elevation: 35, azimuth: 180}, time: ";
        long start = Picture.of(scene + "0").shadowPixels();
        assertThat(start)
                .isGreaterThan(200)
                .isNotEqualTo(Picture.of(scene + "0.25").shadowPixels())
                .isEqualTo(Picture.of(scene + "1").shadowPixels());
    }

    @Test
    void theShadowCostsOneMoreDrawOfEachCaster() {
        RenderRequest request =
                RenderRequest.of(Samples.scene("objects: [{model: cube}, {model: cube, casts: false}]"), 30, 20, false);
        assertThat(request.render().counts().draws())
                .as("floor, two cubes and one shadow")
                .isEqualTo(4);
        assertThat(request.render().counts().triangles()).isEqualTo(2 + 3 * 12);
    }

    /** The cube reaches 0.5 above and below the floor, and a sun at 45° moves each point sideways by its height. */
    @ParameterizedTest
    @CsvSource({"clip, -0.5", "project, -1"})
    void theSectionShowsTheFalseShadowOfWhatIsBuried(String buried, double left) {
        Scene scene = Samples.scene(
                "{objects: [{model: cube, position: [0, -0.5, 0]}], probe: [0, 0.5, 0], light: {elevation: 45, azimuth: 270}, shadow.buried: "
                        + buried + "}");

        Mark.Segment band = (Mark.Segment)
                Layers.draw(Set.of("shadow"), scene, PaneKind.SECTION).get(0);

        assertThat(band.from().x()).isCloseTo(left, within(1e-6));
        assertThat(band.to().x()).isCloseTo(1, within(1e-6));
    }

    /** The last ray lands at x = 4.5. From a height of 4 it passes over the pyramid's tip at (1, 2), and from 2 it cannot. */
    @ParameterizedTest
    @CsvSource({"4, 4", "2, 3"})
    void noRayIsDrawnThroughACaster(int lampHeight, long rays) {
        Scene scene = Samples.scene(
                "{objects: [{model: pyramid, position: [1, 0, 0]}], probe: [1, 2, 0], light: {kind: lamp, position: [0, "
                        + lampHeight + ", 0]}}");

        assertThat(Layers.draw(Set.of("otherRays"), scene, PaneKind.SECTION).stream()
                        .filter(mark -> mark instanceof Mark.Segment it && it.style() == Mark.Style.ARROW)
                        .count())
                .isEqualTo(rays);
    }
}
