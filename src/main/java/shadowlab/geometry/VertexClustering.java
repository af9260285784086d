package shadowlab.geometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shadowlab.collections.Lists;

/** Simplifies a mesh by merging all the vertices in each cell of a grid (Rossignac and Borrel, 1993). */
public final class VertexClustering {
    private VertexClustering() {}

    public static Mesh of(Mesh mesh, double cell) {
        Vec3 origin = mesh.bounds().min();
        Map<Long, Integer> numbers = new HashMap<>();
        int[] clusterOf = new int[mesh.vertexCount()];
        Arrays.setAll(
                clusterOf,
                i -> numbers.computeIfAbsent(keyOf(mesh.vertex(i).minus(origin).over(cell)), key -> numbers.size()));
        MeshBuilder merged = new MeshBuilder();
        places(mesh, clusterOf, numbers.size()).forEach(merged::vertex);
        int[] corners = mesh.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            int a = clusterOf[corners[i]];
            int b = clusterOf[corners[i + 1]];
            int c = clusterOf[corners[i + 2]];
            if (a != b && b != c && c != a) {
                merged.triangle(a, b, c);
            }
        }
        return merged.build();
    }

    /** The multiplier is large and odd, so that a Long's hash does not fold neighbouring cells together. */
    private static long keyOf(Vec3 cells) {
        return (1_000_003 * (long) cells.x() + (long) cells.y()) * 1_000_003 + (long) cells.z();
    }

    /**
     * A cluster's mean lies under a curved surface, and the new triangles sag further still. So each is pushed out by
     * twice what it takes to reach the mean of its vertices' tangent planes.
     */
    private static List<Vec3> places(Mesh mesh, int[] clusterOf, int clusters) {
        Vec3[] normals = VertexWelder.normalSums(mesh);
        Vec3[] sums = zeros(clusters);
        Vec3[] outwards = zeros(clusters);
        int[] counts = new int[clusters];
        double[] heights = new double[clusters];
        for (int i = 0; i < clusterOf.length; i++) {
            int cluster = clusterOf[i];
            sums[cluster] = sums[cluster].plus(mesh.vertex(i));
            outwards[cluster] = outwards[cluster].plus(normals[i].unit());
            heights[cluster] += normals[i].unit().dot(mesh.vertex(i));
            counts[cluster]++;
        }
        return Lists.generate(clusters, i -> {
            Vec3 mean = sums[i].over(counts[i]);
            Vec3 normal = outwards[i].over(counts[i]);
            return mean.plus(normal.times(2 * (heights[i] / counts[i] - normal.dot(mean))));
        });
    }

    private static Vec3[] zeros(int count) {
        return Collections.nCopies(count, Vec3.ZERO).toArray(Vec3[]::new);
    }
}
