package shadowlab.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells whether a mesh is the outside of solids, so that no back face of it can be seen from outside. */
public final class ClosedMeshCheck {
    private ClosedMeshCheck() {}

    /** The mesh must have one vertex for each position. */
    public static boolean isSolid(Mesh mesh) {
        return isClosed(mesh.triangles()) && facesOutwards(mesh);
    }

    /** Each edge must be run along once each way, and then the hashes of the two ways cancel. */
    private static boolean isClosed(int[] corners) {
        long sum = 0;
        for (int i = 0; i < corners.length; i++) {
            int next = corners[i % 3 == 2 ? i - 2 : i + 1];
            sum += hash(corners[i], next) - hash(next, corners[i]);
        }
        return sum == 0;
    }

    private static long hash(int from, int to) {
        long mixed = (((long) from << 32) | to) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 32);
    }

    /** A piece that is inside out has a negative volume. */
    private static boolean facesOutwards(Mesh mesh) {
        int[] corners = mesh.triangles();
        int[] pieces = IntStream.range(0, mesh.vertexCount()).toArray();
        for (int i = 0; i < corners.length; i++) {
            pieces[root(pieces, corners[i])] = root(pieces, corners[i - i % 3]);
        }
        double[] volumes = new double[pieces.length];
        for (int i = 0; i < mesh.triangleCount(); i++) {
            volumes[root(pieces, corners[3 * i])] += mesh.faceNormal(i).dot(mesh.corner(i, 0));
        }
        return Arrays.stream(volumes).allMatch(volume -> volume >= 0);
    }

    private static int root(int[] parents, int vertex) {
        int at = vertex;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
