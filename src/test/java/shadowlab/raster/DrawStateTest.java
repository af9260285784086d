package shadowlab.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.glsl.translate.Sampling;

/** The expected values are worked by hand from the OpenGL 3.3 specification, section 4.1. */
class DrawStateTest {
    private static final Rgba RED = Rgba.opaque(0xff0000);

    private final Pipeline pipeline = new Pipeline(new Framebuffer(1, 1), PixelTrace.none(), () -> false);
    private final Framebuffer target = pipeline.target();

    @ParameterizedTest
    @CsvSource({
        "NEVER,000",
        "LESS,100",
        "EQUAL,010",
        "LEQUAL,110",
        "GREATER,001",
        "NOTEQUAL,101",
        "GEQUAL,011",
        "ALWAYS,111"
    })
    void aFunctionComparesTheIncomingValueWithTheStoredOne(CompareFunc func, String expected) {
        assertThat(IntStream.of(4, 5, 6)
                        .mapToObj(incoming -> func.passes(incoming, 5) ? "1" : "0")
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "KEEP,7,7",
        "ZERO,7,0",
        "REPLACE,7,9",
        "INCR,7,8",
        "INCR,255,255",
        "DECR,7,6",
        "DECR,0,0",
        "INCR_WRAP,255,0",
        "DECR_WRAP,0,255",
        "INVERT,7,248"
    })
    void anOperationChangesTheStencilAndNeverRejectsTheFragment(Stencil.Op op, int before, int after) {
        for (TestShaders shaders :
                List.of(TestShaders.flat(Mat4.IDENTITY, RED), TestShaders.flatButRun(Mat4.IDENTITY, RED))) {
            target.stencil[0] = (byte) before;
            target.clearColour(Rgba.BLACK, Rgba.BLACK);

            shaders.draw(pipeline, triangle(0, true), TestShaders.BLENDED.with(Stencil.of(CompareFunc.ALWAYS, 9, op)));

            assertThat(target.stencilAt(0, 0)).isEqualTo(after);
            assertThat(target.colourAt(0, 0)).isEqualTo(0xffff0000);
        }
    }

    /** A shadow volume, counted where the depth test fails. The surface is at z = 0. */
    @ParameterizedTest
    @CsvSource({"-0.5,0.5,1", "0.2,0.5,0", "-0.5,-0.2,0"})
    void eachFaceHasItsOwnOperations(double frontZ, double backZ, int inShadow) {
        fill(0, true, RED, DrawState.OPAQUE);
        DrawState counting = TestShaders.BLENDED
                .withColourMask(false)
                .with(
                        new Stencil(CompareFunc.ALWAYS, 0, Stencil.Op.KEEP, Stencil.Op.DECR_WRAP, Stencil.Op.KEEP),
                        new Stencil(CompareFunc.ALWAYS, 0, Stencil.Op.KEEP, Stencil.Op.INCR_WRAP, Stencil.Op.KEEP));

        fill(frontZ, true, Rgba.WHITE, counting);
        fill(backZ, false, Rgba.WHITE, counting);

        assertThat(target.stencilAt(0, 0)).isEqualTo(inShadow);
        assertThat(target.colourAt(0, 0)).isEqualTo(0xffff0000);
    }

    @Test
    void aFailedStencilTestHasItsOperationUnlessTheFragmentIsDiscarded() {
        DrawState failing = DrawState.OPAQUE.with(
                new Stencil(CompareFunc.NEVER, 3, Stencil.Op.REPLACE, Stencil.Op.KEEP, Stencil.Op.KEEP));

        fill(0, true, Rgba.DISCARD, failing);
        assertThat(target.stencilAt(0, 0)).isZero();

        fill(0, true, RED, failing);
        assertThat(target.stencilAt(0, 0)).isEqualTo(3);
        assertThat(target.colourAt(0, 0)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"LESS,true,0.5", "LESS,false,1", "GREATER,true,1"})
    void aPassOfDepthAloneHeedsTheFunctionAndTheMask(CompareFunc func, boolean mask, double stored) {
        Framebuffer depths = Framebuffer.of(Sampling.Format.DEPTH, 1, 1);
        pipeline.drawAside(
                () -> depths,
                aside -> TestShaders.flat(Mat4.IDENTITY, RED)
                        .draw(aside, triangle(0, true), DrawState.OPAQUE.withDepth(func, mask)));

        assertThat(depths.depthAt(0, 0)).isCloseTo(stored, within(1e-7));
    }

    /** The fragment is (1, 0.6, 0, 0.2), and the pixel (100, 100, 100). */
    @ParameterizedTest
    @CsvSource({
        "SRC_ALPHA,ONE_MINUS_SRC_ALPHA,131,111,80",
        "SRC_ALPHA,ONE,151,131,100",
        "ONE,ONE,255,253,100",
        "DST_COLOR,ONE_MINUS_SRC_ALPHA,180,140,80"
    })
    void blendFactorsWeighTheFragmentAndThePixel(
            Blend.Factor source, Blend.Factor destination, int red, int green, int blue) {
        target.colour[0] = 0xff646464;

        fill(0, true, new Rgba(1, 0.6, 0, 0.2), DrawState.OPAQUE.with(new Blend(source, destination)));

        assertThat(target.colourAt(0, 0) & 0xffffff).isEqualTo(red << 16 | green << 8 | blue);
    }

    private void fill(double z, boolean front, Rgba colour, DrawState state) {
        TestShaders.flat(Mat4.IDENTITY, colour).draw(pipeline, triangle(z, front), state);
    }

    private static Mesh triangle(double z, boolean front) {
        float depth = (float) z;
        return new Mesh(
                new float[] {-1, -1, depth, 1, -1, depth, 0, 1, depth},
                front ? new int[] {0, 1, 2} : new int[] {0, 2, 1});
    }
}
