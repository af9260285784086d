package shadowlab.geometry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.collections.Lists;

/** Hidden-line removal for a small mesh.
 *
 * @param fronts the faces that are turned towards the eye
 * @param lines the two ends of each piece of a crease that no face hides
 */
public record LineDrawing(List<Triangle> fronts, List<List<Vec3>> lines) {
    /** Every edge is tried against every triangle. */
    private static final int MOST_TRIANGLES = 600;

    private static final double FLAT = 0.999;
    private static final double CLEARANCE = 1e-4;

    /** That of a mesh that is too fine is empty. */
    public static LineDrawing of(Mesh mesh, Vec3 eye) {
        List<Triangle> fronts = IntStream.range(0, mesh.triangleCount() > MOST_TRIANGLES ? 0 : mesh.triangleCount())
                .mapToObj(mesh::triangle)
                .filter(face -> face.normal().dot(eye.minus(face.a())) > 0)
                .toList();
        List<ConvexVolume> hidden =
                fronts.stream().map(face -> behind(face, eye)).toList();
        return new LineDrawing(
                fronts,
                creases(fronts).stream()
                        .flatMap(ends -> seenParts(ends.get(0), ends.get(1), hidden).stream())
                        .toList());
    }

    /** All edges but those that lie between two faces of one plane. */
    private static List<List<Vec3>> creases(List<Triangle> faces) {
        Map<List<Vec3>, Vec3> normals = new LinkedHashMap<>();
        for (Triangle face : faces) {
            Vec3 normal = face.normal().unit();
            for (int i = 0; i < 3; i++) {
                Vec3 from = face.corners().get(i);
                Vec3 to = face.corners().get((i + 1) % 3);
                Vec3 neighbour = normals.remove(List.of(to, from));
                if (neighbour == null || neighbour.dot(normal) < FLAT) {
                    normals.put(List.of(from, to), normal);
                }
            }
        }
        return List.copyOf(normals.keySet());
    }

    /** What a face hides. */
    private static ConvexVolume behind(Triangle face, Vec3 eye) {
        Vec3 back = face.normal().unit().negated();
        List<Vec3> corners = face.corners();
        return new ConvexVolume(Lists.generate(
                        3,
                        i -> new Plane(
                                        eye,
                                        corners.get((i + 1) % 3)
                                                .minus(eye)
                                                .cross(corners.get(i).minus(eye)))
                                .coefficients()))
                .and(new Plane(face.a().plus(back.times(CLEARANCE)), back).coefficients());
    }

    private static List<List<Vec3>> seenParts(Vec3 from, Vec3 to, List<ConvexVolume> hidden) {
        List<List<Vec3>> parts = List.of(List.of(from, to));
        for (ConvexVolume volume : hidden) {
            parts = parts.stream().flatMap(part -> outside(part, volume)).toList();
        }
        return parts;
    }

    private static Stream<List<Vec3>> outside(List<Vec3> ends, ConvexVolume volume) {
        List<Vec3> inside = volume.clipSegment(ends.get(0), ends.get(1));
        return inside.isEmpty()
                ? Stream.of(ends)
                : Stream.of(List.of(ends.get(0), inside.get(0)), List.of(inside.get(1), ends.get(1)))
                        .filter(part -> part.get(0).distanceTo(part.get(1)) > CLEARANCE);
    }
}
