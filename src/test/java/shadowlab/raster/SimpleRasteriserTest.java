package shadowlab.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shadowlab.Samples;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;

class SimpleRasteriserTest {
    private static final int WIDTH = 48;
    private static final int HEIGHT = 80;

    /** It paints each fragment with its place in the model, and discards some columns. */
    private static final String PLACES =
            "if (int(gl_FragCoord.x) % 7 == 0) discard; colour = vec4(place / 6 + 0.5, 0.6);";

    /** The triangles reach past every side of the view, and behind the camera. */
    @Property(seed = "14", tries = 300)
    void theQuickOneDrawsTheSameInAnyState(@ForAll long seed) {
        Random random = new Random(seed);
        Mat4 camera = new Frustum(
                        Viewpoint.lookingAt(new Vec3(0, 0, 2), Vec3.ZERO), new Lens.Perspective(80, 0.6, 0.5, 4.5))
                .clipFromWorld();
        Framebuffer quick = new Framebuffer(WIDTH, HEIGHT);
        Framebuffer simple = new Framebuffer(WIDTH, HEIGHT);
        for (int draw = 0; draw < 4; draw++) {
            Mesh mesh = triangles(() -> Samples.vector(random, 3));
            TestShaders shader = random.nextBoolean()
                    ? TestShaders.of(camera, Rgba.BLACK, "", PLACES)
                    : TestShaders.flat(camera, Rgba.opaque(random.nextInt()).withAlpha(0.4));
            DrawState state = draw == 0 ? DrawState.OPAQUE : state(random);

            shader.draw(new Pipeline(quick, PixelTrace.none(), () -> false), mesh, state);
            SimpleRasteriser.draw(shader.on(mesh, state), state, simple);
        }

        assertThat(quick.stencil).isEqualTo(simple.stencil);
        assertThat(quick.colour).isEqualTo(simple.colour);
        assertThat(IntStream.range(0, WIDTH * HEIGHT)
                        .map(i -> Math.abs(quick.depth(i) - simple.depth(i)))
                        .max()
                        .orElseThrow())
                .as("rounding, of 2^24")
                .isLessThanOrEqualTo(1);
    }

    @Property(seed = "15", tries = 300)
    void bothGiveAnEdgeThroughACentreToTheSameTriangle(@ForAll long seed) {
        Random random = new Random(seed);
        Mesh mesh = triangles(() -> new Vec3(random.nextInt(17) - 8, random.nextInt(17) - 8, 0).over(8));
        TestShaders shader = TestShaders.flat(Mat4.IDENTITY, Rgba.BLACK);
        DrawState counting = TestShaders.BLENDED.with(Stencil.of(CompareFunc.ALWAYS, 0, Stencil.Op.INCR));
        Framebuffer quick = new Framebuffer(8, 8);
        Framebuffer simple = new Framebuffer(8, 8);

        shader.draw(new Pipeline(quick, PixelTrace.none(), () -> false), mesh, counting);
        SimpleRasteriser.draw(shader.on(mesh, counting), counting, simple);

        assertThat(quick.stencil).isEqualTo(simple.stencil).isNotEqualTo(new byte[64]);
    }

    private static Mesh triangles(Supplier<Vec3> corner) {
        MeshBuilder mesh = new MeshBuilder();
        for (int i = 0; i < 5; i++) {
            mesh.polygon(Stream.generate(corner).limit(3).map(mesh::vertex).toList());
        }
        return mesh.build();
    }

    /** Half of them allow the early tests. */
    private static DrawState state(Random random) {
        Blend.Factor[] factors = Blend.Factor.values();
        DrawState state = DrawState.OPAQUE
                .withDepth(any(CompareFunc.values(), random), random.nextBoolean())
                .with(new DrawState.DepthOffset(random.nextDouble(), random.nextInt(20)))
                .with(any(DrawState.CullFace.values(), random))
                .with(new Blend(any(factors, random), any(factors, random)));
        return random.nextBoolean()
                ? state.with(Stencil.of(
                        any(CompareFunc.values(), random), random.nextInt(3), any(Stencil.Op.values(), random)))
                : state.with(stencil(random), stencil(random)).withColourMask(random.nextInt(4) > 0);
    }

    private static Stencil stencil(Random random) {
        Stencil.Op[] ops = Stencil.Op.values();
        return new Stencil(
                any(CompareFunc.values(), random),
                random.nextInt(3),
                any(ops, random),
                any(ops, random),
                any(ops, random));
    }

    private static <T> T any(T[] options, Random random) {
        return options[random.nextInt(options.length)];
    }
}
