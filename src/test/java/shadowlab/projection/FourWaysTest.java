package shadowlab.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static shadowlab.Samples.joml;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import shadowlab.Rendered;
import shadowlab.Samples;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Line;
import shadowlab.geometry.Triangle;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.Evaluation;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.PixelTrace;
import shadowlab.raster.Rgba;
import shadowlab.scene.Projector;
import shadowlab.scene.ProjectorLens;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;

/** The four ways to put a picture on a scene, against each other, against JOML and JTS, and against their price list. */
class FourWaysTest {
    private static final List<String> WAYS = List.of(
            "technique: projector, projection.way: redraw",
            "technique: projector, projection.way: material",
            "technique: box-decal",
            "technique: mesh-decal");
    private static final GeometryFactory JTS = new GeometryFactory();

    private static String randomScene(Random random, boolean limited) {
        List<String> models = List.of("cube", "stairs", "house", "pyramid", "arch", "ball");
        String objects = IntStream.range(0, 2)
                .mapToObj(i -> "{model: %s, position: %s, rotation: %s, scale: %s}"
                        .formatted(
                                models.get(random.nextInt(models.size())),
                                around(0, 0.3, 0, 1, random),
                                around(0, 0, 0, 40, random),
                                random.nextInt(5) == 0 ? -1 : 1))
                .collect(Collectors.joining(", "));
        return ("objects: [%s], camera: {position: %s, fov: 40}, projector: {kind: %s, position: %s, target: %s, "
                        + "fov: 40, height: 2.5, aspect: %s, far: %s, maxAngle: %s, occlusion: %s}, ")
                .formatted(
                        objects,
                        around(0, 6, 7, 3, random),
                        random.nextBoolean() ? "perspective" : "orthographic",
                        around(0, 4, 2, 2, random),
                        around(0, 0.5, 0, 0.5, random),
                        random.nextDouble(0.7, 1.5),
                        random.nextDouble(5, 9),
                        limited && random.nextBoolean() ? random.nextInt(30, 100) : 180,
                        limited && random.nextBoolean());
    }

    private static List<Double> around(double x, double y, double z, double spread, Random random) {
        Vec3 v = new Vec3(x, y, z).plus(Samples.vector(random, spread));
        return List.of(v.x(), v.y(), v.z());
    }

    @Property(seed = "9", tries = 16)
    void allFourCoverTheSamePixels(@ForAll long seed) {
        String scene = randomScene(new Random(seed), true);
        Rendered first = Rendered.maskOf(scene + WAYS.get(0));
        assertThat(Rendered.maskOf(scene + WAYS.get(1)).frame().buffers().colours())
                .isEqualTo(first.frame().buffers().colours());
        // A box decal guesses normals from the neighbouring pixels, which fails on faces under three pixels wide.
        assertThat(first.differencesAwayFromEdges(Rendered.maskOf(scene + WAYS.get(2))))
                .as(scene)
                .isLessThanOrEqualTo(40);
        assertThat(first.differencesAwayFromEdges(Rendered.maskOf(scene + WAYS.get(3))))
                .as(scene)
                .isLessThanOrEqualTo(10);
    }

    @Property(seed = "10", tries = 6)
    void withOcclusionAProjectorReachesWhatARayFromItReaches(@ForAll long seed) {
        Random random = new Random(seed);
        Scene scene =
                Samples.scene("{" + randomScene(random, false) + "technique: projector, projector.occlusion: true}");
        Rendered mask = Rendered.of(scene, true);
        Frustum sampler = scene.projectors().get(0).frustum();
        List<Triangle> all = trianglesOf(scene);
        int reached = 0;
        for (int i = 0; i < 1500; i++) {
            int x = random.nextInt(75, 225);
            int y = random.nextInt(75, 225);
            Optional<Vec3> seen = firstHit(mask.request().viewport().rayThrough(x + 0.5, y + 0.5), all);
            if (seen.isPresent() && !mask.isEdge(x, y)) {
                Vec3 point = seen.get();
                Vec3 toLens = sampler.towardsLens(point);
                boolean expected = jomlFrustum(scene).testPoint(point.x(), point.y(), point.z())
                        && firstHit(new Line(point.plus(toLens.times(1e-4)), toLens), all)
                                .filter(hit -> sampler.distanceTo(hit) > 0.5)
                                .isEmpty();
                assertThat(mask.isWhite(x, y)).as("at %s", point).isEqualTo(expected);
                reached += expected ? 1 : 0;
            }
        }
        assertThat(reached).isGreaterThan(20);
    }

    @Property(seed = "11", tries = 20)
    void theClippedAreaAgreesWithJts(@ForAll long seed) {
        Scene scene =
                Samples.scene("{" + randomScene(new Random(seed), false).replace("ball", "cube") + WAYS.get(3) + "}");
        double expected = trianglesOf(scene).stream()
                .mapToDouble(triangle -> areaInside(triangle, jomlFrustum(scene)))
                .sum();
        assertThat(new Evaluation(scene).read("decalArea").numberOrNaN())
                .isGreaterThan(0)
                .isCloseTo(expected, within(1e-4));
    }

    @Property(seed = "12", tries = 12)
    void aPositionRebuiltFromDepthIsTheOneThatWasDrawn(@ForAll long seed) {
        Random random = new Random(seed);
        Rendered picture =
                Rendered.of(randomScene(random, false) + WAYS.get(2) + ", box.prepass: " + random.nextBoolean());
        Vec3 target = picture.request().scene().projectors().get(0).target();
        PixelTrace trace = picture.request()
                .trace(picture.pixelOf(target.x(), target.y(), target.z()))
                .trace();
        FragmentRecord surface = trace.last(
                        fragment -> fragment.isKept() && fragment.state().depthMask())
                .orElseThrow();
        FragmentRecord box =
                trace.last(fragment -> fragment.draw().equals("Box 1")).orElseThrow();
        Samples.assertNear(
                box.point("world").orElseThrow(), surface.point("world").orElseThrow(), 1e-3);
    }

    /** Three objects and the floor. The first projector touches the floor and one object, the second the floor and two. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "technique: projector, projection.way: material | 4",
                "technique: projector                           | 9",
                "technique: projector, projection.cull: false   | 12",
                "technique: projector, projector.occlusion: true | 11",
                "technique: projector, object.receives: false   | 8",
                "technique: box-decal                           | 6",
                "technique: box-decal, box.prepass: true        | 10",
                "technique: mesh-decal                          | 6",
                "technique: mesh-decal, decal.batched: true     | 5",
                "technique: mesh-decal, decal.batched: true, projector.blend: add | 6"
            })
    void theDrawsAreThoseOfTheTable(String way, int draws) {
        Rendered picture = Rendered.of("""
                objects: [{model: house, position: [-3, 0, 0]}, {model: walker, position: [2, 0, 0]}, {model: cube, position: [3.5, 0, 0]}],
                projectors: [{kind: orthographic, position: [-3, 4, 0], target: [-3, 0, 0]}, {kind: orthographic, position: [3, 4, 0], target: [3, 0, 0]}],
                """ + way);
        assertThat(picture.frame().counts().draws()).isEqualTo(draws);
        assertThat(new Evaluation(picture.request().scene()).read("draws").numberOrNaN())
                .isEqualTo(draws);
    }

    @Test
    void aBatchLooksLikeItsDecalsDrawnOneByOne() {
        String scene =
                "technique: mesh-decal, projectors: [{picture: star}, {picture: splat, position: [-2, 4, 4]}, {blend: multiply}]";
        assertThat(Rendered.of(scene + ", decal.batched: true")
                        .frame()
                        .buffers()
                        .colours())
                .isEqualTo(Rendered.of(scene).frame().buffers().colours());
    }

    @ParameterizedTest
    @ValueSource(strings = {"add", "multiply", "over"})
    void allFourGiveTheFloorTheSameColours(String blend) {
        String scene = "objects: [], light.room: 0.5, projector: {picture: window, border: spot, fade: ramp, blend: "
                + blend + "}, ";
        Rgba expected = Rendered.of(scene + WAYS.get(0)).colourAt(-0.6, 0, 0.3);
        assertThat(expected.rgb().distanceTo(new Vec3(0.5, 0.5, 0.5))).isGreaterThan(0.03);
        WAYS.forEach(way -> Samples.assertNear(
                Rendered.of(scene + way).colourAt(-0.6, 0, 0.3).rgb(), expected.rgb(), 0.015));
    }

    private static List<Triangle> trianglesOf(Scene scene) {
        return Drawable.allIn(scene).stream()
                .map(drawable -> drawable.surface().projected(drawable.worldFromModel()))
                .flatMap(mesh -> IntStream.range(0, mesh.triangleCount()).mapToObj(mesh::triangle))
                .toList();
    }

    private static Optional<Vec3> firstHit(Line ray, List<Triangle> triangles) {
        return triangles.stream()
                .map(it -> Intersectiond.intersectRayTriangle(
                        joml(ray.origin()), joml(ray.direction()), joml(it.a()), joml(it.b()), joml(it.c()), 1e-12))
                .filter(d -> d > 0)
                .min(Double::compare)
                .map(ray::at);
    }

    private static Matrix4d jomlFrustum(Scene scene) {
        Projector projector = scene.projectors().get(0);
        ProjectorLens lens = projector.optics();
        return (lens.isPerspective()
                        ? new Matrix4d()
                                .perspective(
                                        java.lang.Math.toRadians(lens.fov()), lens.aspect(), lens.near(), lens.far())
                        : new Matrix4d()
                                .orthoSymmetric(lens.height() * lens.aspect(), lens.height(), lens.near(), lens.far()))
                .lookAt(joml(projector.position()), joml(projector.target()), joml(Vec3.Y));
    }

    /** Each of JOML's six planes is a half-plane in the triangle's own (s, t), and JTS intersects them. */
    private static double areaInside(Triangle triangle, Matrix4d frustum) {
        Geometry inside = polygon(new Vec3(0, 0, 0), Vec3.X, Vec3.Y);
        for (int i = 0; i < 6; i++) {
            Vector4d plane = frustum.frustumPlane(i, new Vector4d());
            List<Double> at = triangle.corners().stream()
                    .map(corner -> plane.dot(new Vector4d(joml(corner), 1)))
                    .toList();
            if (Collections.max(at) < 0) {
                return 0;
            }
            if (Collections.min(at) < 0) {
                Vec3 rise = new Vec3(at.get(1) - at.get(0), at.get(2) - at.get(0), 0);
                Vec3 onLine = rise.times(-at.get(0) / rise.dot(rise));
                Vec3 along = rise.unit().cross(Vec3.Z).times(10);
                inside = inside.intersection(polygon(
                        onLine.plus(along),
                        onLine.minus(along),
                        onLine.plus(rise.unit().times(10))));
            }
        }
        return inside.getArea() * triangle.normal().length();
    }

    private static Geometry polygon(Vec3 a, Vec3 b, Vec3 c) {
        return JTS.createPolygon(
                Stream.of(a, b, c, a).map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new));
    }
}
