package shadowlab.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import shadowlab.Samples;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;

class ClippingTest {

    @Property(seed = "11", tries = 300)
    void aClippedTriangleHasTheAreaThatJtsGives(@ForAll long seed) {
        Random random = new Random(seed);
        MeshBuilder builder = new MeshBuilder();
        builder.polygon(
                Stream.generate(() -> builder.vertex(Samples.vector(random, 4).with(1, 0)))
                        .limit(3)
                        .toList());
        Mesh triangle = builder.build();
        GeometryFactory jts = new GeometryFactory();
        Coordinate[] ring = IntStream.of(0, 1, 2, 0)
                .mapToObj(triangle::vertex)
                .map(p -> new Coordinate(p.x(), p.z()))
                .toArray(Coordinate[]::new);
        double expected = jts.createPolygon(ring)
                .intersection(jts.toGeometry(new Envelope(-1, 2, -1.5, 1.5)))
                .getArea();

        Mesh clipped = MeshClipper.clip(
                triangle, Square.facing(Vec3.Y, new Vec3(0.5, 0, 0), 3).column());

        assertThat(clipped.area()).isCloseTo(expected, within(1e-5));
    }

    @Test
    void aSliceThroughAHollowShapeHasTwoOutlines() {
        Mesh leg = BuiltInModels.ALL.get("cube").parts().get(0).shape();
        MeshBuilder pair = new MeshBuilder();
        for (Mesh mesh :
                List.of(leg, leg.projected(Mat4.translation(Vec3.Y.times(0.25)).times(Mat4.scaling(0.5))))) {
            int first = pair.vertexCount();
            mesh.vertices().forEach(pair::vertex);
            IntStream.range(0, mesh.triangleCount())
                    .forEach(i -> pair.triangle(
                            first + mesh.triangles()[3 * i],
                            first + mesh.triangles()[3 * i + 1],
                            first + mesh.triangles()[3 * i + 2]));
        }

        List<List<Vec3>> outlines = MeshSlicer.outlines(pair.build(), new Plane(Vec3.ZERO, Vec3.Z).coefficients());

        assertThat(outlines.stream().map(ClippingTest::perimeter)).containsExactlyInAnyOrder(4.0, 2.0);
    }

    @Test
    void theSquareTurnsTheShortestWay() {
        Square wall = Square.facing(Vec3.X, Vec3.ZERO, 2);
        Samples.assertNear(wall.zAxis(), Vec3.Z, 1e-15);
        Samples.assertNear(wall.xAxis(), Vec3.Y.negated(), 1e-15);
        Samples.assertNear(Square.facing(new Vec3(0, -3, 0), Vec3.ZERO, 2).normal(), Vec3.Y.negated(), 1e-15);
    }

    @Test
    void everySolidBuiltInModelFacesOutwardsAndStandsOnTheFloor() {
        List<String> flat = List.of("triangle", "leafy-tree", "sprite");
        for (String name : BuiltInModels.ALL.names().stream()
                .filter(it -> !flat.contains(it))
                .toList()) {
            Model model = BuiltInModels.ALL.get(name);
            // The island hangs under the floor.
            if (!name.equals("island")) {
                assertThat(model.bounds().min().y()).as(name).isCloseTo(0, within(1e-6));
            }
            for (Model.Part part : model.parts()) {
                Mesh mesh = part.shape();
                double volume = IntStream.range(0, mesh.triangleCount())
                        .mapToDouble(i -> mesh.corner(i, 0).dot(mesh.faceNormal(i)) / 6)
                        .sum();
                assertThat(volume).as(name).isPositive();
            }
        }
    }

    private static double perimeter(List<Vec3> outline) {
        return IntStream.range(0, outline.size())
                .mapToDouble(i -> outline.get(i).distanceTo(outline.get((i + 1) % outline.size())))
                .sum();
    }
}
