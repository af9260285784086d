package shadowlab.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Samples;
import shadowlab.asset.Wrap;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Square;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;

class PipelineTest {
    private static final DrawState COUNTING = TestShaders.BLENDED
            .withDepth(CompareFunc.ALWAYS, false)
            .with(Stencil.of(CompareFunc.ALWAYS, 0, Stencil.Op.INCR));

    private static Pipeline pipeline(int width, int height) {
        return new Pipeline(new Framebuffer(width, height), PixelTrace.none(), () -> false);
    }

    private static Mesh screen(double z) {
        MeshBuilder mesh = new MeshBuilder();
        mesh.polygon(Stream.of(new Vec3(-1, -1, z), new Vec3(1, -1, z), new Vec3(1, 1, z), new Vec3(-1, 1, z))
                .map(mesh::vertex)
                .toList());
        return mesh.build();
    }

    private static void fill(Pipeline pipeline, double z, Rgba colour, DrawState state) {
        TestShaders.flatButRun(Mat4.IDENTITY, colour).draw(pipeline, screen(z), state);
    }

    /** The mesh reaches past the screen, is wound both ways, and has many corners and edges exactly on centres. */
    @Property(seed = "6", tries = 200)
    void aMeshThatCoversTheScreenDrawsEachPixelExactlyOnce(@ForAll long seed) {
        Random random = new Random(seed);
        boolean onCentres = random.nextBoolean();
        MeshBuilder mesh = new MeshBuilder();
        for (int i = 0; i < 49; i++) {
            Vec3 jitter = onCentres
                    ? new Vec3(random.nextInt(3) - 1, random.nextInt(3) - 1, 0).over(16)
                    : Samples.vector(random, 0.1);
            mesh.vertex(
                    new Vec3(i % 7 - 3, Math.floorDiv(i, 7) - 3, 0).times(0.5).plus(jitter));
        }
        for (int i = 0; i < 36; i++) {
            int a = i / 6 * 7 + i % 6;
            mesh.polygon(random.nextBoolean() ? List.of(a, a + 1, a + 8, a + 7) : List.of(a + 1, a, a + 7, a + 8));
        }
        Pipeline pipeline = pipeline(16, 16);

        TestShaders.flatButRun(Mat4.IDENTITY, Rgba.BLACK).draw(pipeline, mesh.build(), COUNTING);

        assertThat(pipeline.target().stencil).containsOnly(1);
        assertThat(pipeline.counts()).isEqualTo(new Pipeline.Counts(1, 72, 256));
    }

    @Test
    void interpolationAllowsForPerspective() {
        // The left edge has w = 1 and the value 0, the right edge w = 3 and the value 1.
        TestShaders shaders = TestShaders.of(
                Mat4.IDENTITY,
                Rgba.BLACK,
                "gl_Position *= 2 + position.x;",
                "colour = vec4(place.x / 2 + 0.5, 0, 0, 1);");
        Pipeline pipeline = pipeline(3, 3);
        shaders.draw(pipeline, screen(0), DrawState.OPAQUE);
        assertThat(Rgba.opaque(pipeline.target().colourAt(1, 1)).red())
                .as("(0.5 / 3) / (0.5 / 1 + 0.5 / 3)")
                .isCloseTo(0.25, within(0.003));
    }

    @Test
    void whatIsBehindTheCameraIsClipped() {
        Pipeline pipeline = pipeline(20, 20);
        Frustum level =
                new Frustum(Viewpoint.lookingAt(Vec3.Y, new Vec3(0, 1, -1)), new Lens.Perspective(90, 1, 0.1, 1000));
        TestShaders.flatButRun(level.clipFromWorld(), Rgba.WHITE)
                .draw(pipeline, Square.facing(Vec3.Y, Vec3.ZERO, 200).mesh(), COUNTING);
        IntStream.range(0, 400)
                .forEach(i -> assertThat(pipeline.target().stencilAt(i % 20, i / 20))
                        .as("only below the horizon")
                        .isEqualTo(i < 200 ? 0 : 1));
    }

    @Test
    void theNearerSurfaceWinsInEitherOrderAndAnOffsetBreaksATie() {
        Pipeline pipeline = pipeline(2, 2);
        fill(pipeline, 0.5, Rgba.opaque(0x0000ff), DrawState.OPAQUE);
        fill(pipeline, -0.5, Rgba.opaque(0xff0000), DrawState.OPAQUE);
        fill(pipeline, 0, Rgba.opaque(0x00ff00), DrawState.OPAQUE);
        fill(pipeline, -0.5, Rgba.BLACK, DrawState.OPAQUE);
        assertThat(pipeline.target().colours()).containsOnly(0xffff0000);
        assertThat(pipeline.target().depthAt(0, 0)).isCloseTo(0.25, within(1e-7));
        fill(pipeline, -0.5, Rgba.BLACK, DrawState.OPAQUE.with(new DrawState.DepthOffset(0, 1)));
        assertThat(pipeline.target().colours()).containsOnly(0xff000000);
    }

    @Test
    void aDiscardedFragmentTouchesNothingAndAClearOneTakesTheStencil() {
        Pipeline pipeline = pipeline(1, 1);
        fill(pipeline, 0, Rgba.DISCARD, COUNTING);
        assertThat(pipeline.target().stencilAt(0, 0)).isZero();
        fill(pipeline, 0, Rgba.CLEAR, COUNTING);
        assertThat(pipeline.target().stencilAt(0, 0)).isOne();
        assertThat(pipeline.target().colourAt(0, 0)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "REPEAT, NEAREST, 1.25, 0, 1",
        "CLAMP, NEAREST, 1.25, 1, 1",
        "BORDER, NEAREST, 1.25, 0, 0",
        "REPEAT, NEAREST, -0.25, 1, 1",
        "CLAMP, LINEAR, 0.375, 0.25, 1",
        "REPEAT, LINEAR, 0, 0.5, 1",
        "BORDER, LINEAR, 1, 1, 0.5"
    })
    void aBlackAndAWhiteTexelAreWrappedAndFiltered(
            Wrap wrap, Sampler.Filter filter, double u, double red, double alpha) {
        Rgba colour = new Sampler(new int[] {0xff000000, 0xffffffff}, 2, wrap, wrap, filter).at(new Vec2(u, 0.5));
        assertThat(colour.red()).isCloseTo(red, within(1e-9));
        assertThat(colour.alpha()).isCloseTo(alpha, within(1e-9));
    }

    @Test
    void anAbandonedFrameStops() {
        assertThatThrownBy(() -> fill(
                        new Pipeline(new Framebuffer(2, 2), PixelTrace.none(), () -> true), 0, Rgba.BLACK, COUNTING))
                .isInstanceOf(CancellationException.class);
    }
}
