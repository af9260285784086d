package shadowlab.files;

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
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;

/** Cuts a face into triangles. A fan would cover the bays of a concave face, and so cast the wrong shadow. */
final class Triangulator {
    private Triangulator() {}

    static void add(List<Integer> corners, MeshBuilder mesh) {
        if (corners.size() == 3) {
            mesh.polygon(corners);
            return;
        }
        List<Vec3> points = corners.stream().map(mesh::position).toList();
        List<Vec3> fan = IntStream.range(2, points.size())
                .mapToObj(i -> points.get(i - 1)
                        .minus(points.get(0))
                        .cross(points.get(i).minus(points.get(0))))
                .toList();
        Vec3 normal = fan.stream().reduce(Vec3.ZERO, Vec3::plus);
        if (fan.stream().allMatch(piece -> piece.dot(normal) >= 0) || !addConcave(points, normal, mesh)) {
            mesh.polygon(corners);
        }
    }

    /** Adds nothing, and says so, for an outline too tangled to have an inside. */
    private static boolean addConcave(List<Vec3> points, Vec3 normal, MeshBuilder mesh) {
        Viewpoint facing = Viewpoint.lookingAt(points.get(0), points.get(0).minus(normal.unit()));
        Map<Coordinate, Vec3> originals = new HashMap<>();
        Coordinate[] ring = new Coordinate[points.size() + 1];
        for (int i = 0; i < ring.length; i++) {
            Vec3 point = points.get(i % points.size());
            Vec3 flat = facing.toView(point);
            ring[i] = new Coordinate(flat.x(), flat.y());
            originals.put(ring[i], point);
        }
        Geometry triangles;
        try {
            triangles = PolygonTriangulator.triangulate(GeometryFixer.fix(new GeometryFactory().createPolygon(ring)));
        } catch (RuntimeException tangled) {
            return false;
        }
        for (int i = 0; i < triangles.getNumGeometries(); i++) {
            // Normal form is clockwise, and a face's front is anticlockwise.
            mesh.polygon(Arrays.stream(
                            triangles.getGeometryN(i).norm().reverse().getCoordinates(), 0, 3)
                    .map(corner -> mesh.vertex(originals.getOrDefault(corner, facing.toWorld(corner.x, corner.y, 0))))
                    .toList());
        }
        return !triangles.isEmpty();
    }
}
