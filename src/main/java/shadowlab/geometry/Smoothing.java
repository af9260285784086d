package shadowlab.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Prepares a mesh's vertices: joined for its shape, or parted along its creases for shading. */
public final class Smoothing {
    private static final double COS_CREASE = Degrees.cos(40);

    /** Bounds the work at a vertex that very many triangles share, such as the hub of a fan. */
    private static final int MOST_NEIGHBOURS = 64;

    private Smoothing() {}

    /** The same triangles, with one vertex for each distinct position. */
    public static Mesh welded(Mesh mesh) {
        MeshBuilder joined = new MeshBuilder();
        Map<Vec3, Integer> numbers = new HashMap<>();
        int[] number = mesh.vertices()
                .mapToInt(position -> numbers.computeIfAbsent(position, joined::vertex))
                .toArray();
        int[] corners = mesh.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            joined.triangle(number[corners[i]], number[corners[i + 1]], number[corners[i + 2]]);
        }
        return joined.build();
    }

    /** Gives each corner the mean normal of the faces that meet there without a crease. */
    public static Mesh shaded(Mesh welded) {
        Vec3[] faceNormals = new Vec3[welded.triangleCount()];
        Arrays.setAll(faceNormals, face -> welded.faceNormal(face).unit());
        MeshBuilder shaded = new MeshBuilder();
        int[] vertexOfCorner = new int[welded.triangles().length];
        int[][] cornersAt = cornersAtEachVertex(welded);
        for (int vertex = 0; vertex < cornersAt.length; vertex++) {
            Vec3 position = welded.vertex(vertex);
            Map<Vec3, Integer> copies = new HashMap<>();
            for (int corner : cornersAt[vertex]) {
                Vec3 normal = meanNormal(faceNormals[corner / 3], cornersAt[vertex], faceNormals);
                vertexOfCorner[corner] = copies.computeIfAbsent(normal, n -> shaded.vertex(position, n));
            }
        }
        for (int i = 0; i < vertexOfCorner.length; i += 3) {
            shaded.triangle(vertexOfCorner[i], vertexOfCorner[i + 1], vertexOfCorner[i + 2]);
        }
        return shaded.build();
    }

    private static Vec3 meanNormal(Vec3 own, int[] neighbours, Vec3[] faceNormals) {
        Vec3 sum = Vec3.ZERO;
        int stride = 1 + neighbours.length / MOST_NEIGHBOURS;
        for (int i = 0; i < neighbours.length; i += stride) {
            Vec3 other = faceNormals[neighbours[i] / 3];
            sum = other.dot(own) >= COS_CREASE ? sum.plus(other) : sum;
        }
        return !sum.isZero() ? sum.unit() : own.isZero() ? Vec3.Y : own;
    }

    private static int[][] cornersAtEachVertex(Mesh mesh) {
        int[] corners = mesh.triangles();
        int[] counts = new int[mesh.vertexCount()];
        for (int vertex : corners) {
            counts[vertex]++;
        }
        int[][] cornersAt = new int[counts.length][];
        Arrays.setAll(cornersAt, vertex -> new int[counts[vertex]]);
        for (int corner = 0; corner < corners.length; corner++) {
            cornersAt[corners[corner]][--counts[corners[corner]]] = corner;
        }
        return cornersAt;
    }
}
