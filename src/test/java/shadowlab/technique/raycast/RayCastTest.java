package shadowlab.technique.raycast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Rendered;
import shadowlab.Samples;
import shadowlab.asset.BuiltInModels;
import shadowlab.geometry.Line;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.Evaluation;
import shadowlab.raster.Framebuffer;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;
import shadowlab.technique.planar.PlanarShadow;

class RayCastTest {
    /** Written apart from the hierarchy, with JOML's own test. */
    private static boolean anyTriangleBlocks(Mesh mesh, Line ray, double limit) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(mesh::triangle)
                .mapToDouble(it -> org.joml.Intersectiond.intersectRayTriangle(
                        Samples.joml(ray.origin()),
                        Samples.joml(ray.direction()),
                        Samples.joml(it.a()),
                        Samples.joml(it.b()),
                        Samples.joml(it.c()),
                        1e-14))
                .anyMatch(d -> d > 0 && d < limit);
    }

    private static Mesh soup(Random random, int triangles) {
        MeshBuilder mesh = new MeshBuilder();
        for (int i = 0; i < triangles; i++) {
            Vec3 centre = Samples.vector(random, 1.5);
            mesh.polygon(Stream.generate(() -> mesh.vertex(centre.plus(Samples.vector(random, 0.3))))
                    .limit(3)
                    .toList());
        }
        return mesh.build();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theHierarchyAgreesWithTestingEveryTriangle(long seed) {
        Random random = new Random(seed);
        Mesh mesh = seed % 2 == 0
                ? soup(random, 300)
                : BuiltInModels.ALL
                        .get(seed == 1 ? "pawn" : seed == 3 ? "house" : "stairs")
                        .merged()
                        .shape();
        Bvh bvh = new Bvh(mesh);
        int blocked = 0;
        for (int i = 0; i < 500; i++) {
            Vec3 origin = Samples.vector(random, 1.5).plus(Vec3.Y);
            Line ray = i % 5 == 0
                    ? new Line(origin, Vec3.AXES.get(i % 3).negated())
                    : Line.through(origin, Samples.vector(random, 1));
            double limit = i % 2 == 0 ? 1 : Double.POSITIVE_INFINITY;
            boolean expected = anyTriangleBlocks(mesh, ray, limit);
            assertThat(bvh.blocks(ray, limit, (triangle, second, third) -> true))
                    .as("%s", ray)
                    .isEqualTo(expected);
            blocked += expected ? 1 : 0;
        }
        assertThat(blocked).isBetween(50, 450);
    }

    @Test
    void manyTrianglesInOnePlaceStillMakeAHierarchy() {
        Mesh pile = new Mesh(
                new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0},
                IntStream.range(0, 60_000).map(i -> i % 3).toArray());

        assertThat(new Bvh(pile)
                        .blocks(
                                new Line(new Vec3(0.2, 0.2, 1), Vec3.Z.negated()),
                                2,
                                (triangle, second, third) -> true))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void thePlanarShadowIsTheRayCastsOnTheFloor(long seed) {
        Scene scene = Samples.randomScene(seed);
        Rendered truth = Rendered.of(scene.withTechnique(RayCasting.ID), true);
        Rendered planar = Rendered.of(scene.withTechnique(PlanarShadow.ID), true);
        int side = Rendered.SIDE;
        Framebuffer bare =
                Rendered.of(scene.withTechnique(Techniques.NONE), false).frame().buffers();
        int[] floor = IntStream.range(0, side * side)
                .filter(i -> bare.stencilAt(i % side, i / side) == Techniques.FLOOR_MARK)
                .toArray();

        assertThat(Arrays.stream(floor)
                        .filter(i -> truth.isWhite(i % side, i / side))
                        .count())
                .isGreaterThan(300);
        assertThat(Arrays.stream(floor)
                        .filter(i -> truth.isWhite(i % side, i / side) != planar.isWhite(i % side, i / side))
                        .count())
                .isLessThan(6);
    }

    /** From under a straight edge, a disc is cut by a chord, and the rest is a circular segment. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.6, -0.3, 0, 0.25, 0.5})
    void aLampWithARadiusIsSeenAsMuchAsItsUncoveredSegment(double chord) {
        Scene scene = Samples.scene(
                "{light: {kind: lamp, position: [0, 4, 0], radius: 1, rays: 256}, probe: [0, 0, 0], objects: "
                        + "[{model: cube, stretch: [4, 0.001, 4], position: [" + (chord / 2 - 2) + ", 2, 0]}]}");

        double segment = (Math.acos(chord) - chord * Math.sqrt(1 - chord * chord)) / Math.PI;

        assertThat(new Evaluation(scene).read("seen").numberOrNaN()).isCloseTo(segment, within(0.02));
    }

    @Test
    void aSlowFrameGivesWayInTheMiddleOfATriangle() {
        RenderRequest request =
                RenderRequest.of(Samples.scene("{technique: ray-cast, objects: [], light.radius: 1}"), 300, 300, false);
        AtomicInteger asked = new AtomicInteger();
        request.render(1, () -> asked.incrementAndGet() < 0);
        int whole = asked.getAndSet(0);

        assertThatThrownBy(() -> request.render(1, () -> asked.incrementAndGet() > whole / 2))
                .isInstanceOf(CancellationException.class);
        assertThat(whole).as("chances to give way").isGreaterThan(20);
    }
}
