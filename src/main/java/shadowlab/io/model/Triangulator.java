package shadowlab.io.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import shadowlab.geometry.Triangle;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;

/** Cuts a face into triangles, by JTS's ear clipping if a fan would cover the bays of a concave one. */
final class Triangulator {
    private Triangulator() {}

    /**
     * The numbers of the face's corners, three for each triangle. Where its outline crosses itself, the crossing is
     * added to the list.
     */
    static IntStream of(List<Vec3> points) {
        if (points.size() == 3) {
            return IntStream.range(0, 3);
        }
        List<Vec3> pieces = IntStream.range(2, points.size())
                .mapToObj(i -> new Triangle(points.get(0), points.get(i - 1), points.get(i)).normal())
                .toList();
        Vec3 normal = pieces.stream().reduce(Vec3.ZERO, Vec3::plus);
        int[] concave =
                pieces.stream().allMatch(piece -> piece.dot(normal) >= 0) ? new int[0] : ofConcave(points, normal);
        return concave.length > 0
                ? Arrays.stream(concave)
                : IntStream.range(2, points.size()).flatMap(i -> IntStream.of(0, i - 1, i));
    }

    /** None, for an outline too tangled to have an inside. */
    private static int[] ofConcave(List<Vec3> points, Vec3 normal) {
        Viewpoint facing = Viewpoint.lookingAt(points.get(0), points.get(0).minus(normal.unit()));
        Map<Coordinate, Integer> numbers = new HashMap<>();
        Coordinate[] ring = new Coordinate[points.size() + 1];
        for (int i = 0; i < ring.length; i++) {
            Vec3 flat = facing.toView(points.get(i % points.size()));
            ring[i] = new Coordinate(flat.x(), flat.y());
            numbers.put(ring[i], i % points.size());
        }
        Geometry triangles;
        try {
            triangles = PolygonTriangulator.triangulate(GeometryFixer.fix(new GeometryFactory().createPolygon(ring)));
        } catch (RuntimeException tangled) {
            return new int[0];
        }
        // Normal form is clockwise, and a face's front is anticlockwise.
        return IntStream.range(0, triangles.getNumGeometries())
                .mapToObj(i -> triangles.getGeometryN(i).norm().reverse().getCoordinates())
                .flatMap(corners -> Arrays.stream(corners, 0, 3))
                .mapToInt(corner -> numbers.computeIfAbsent(corner, crossing -> {
                    points.add(facing.toWorld(crossing.x, crossing.y, 0));
                    return points.size() - 1;
                }))
                .toArray();
    }
}
