package shadowlab.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Prepares a mesh's vertices: joined for its shape, or parted along its creases for shading. */
public final class VertexWelder {
    private static final double COS_CREASE = Degrees.cos(40);
    private static final double COS_FLAT = Degrees.cos(0.5);
    private static final double COS_ASTRAY = Degrees.cos(10);

    /** Bounds the work at a vertex that very many triangles share, such as the hub of a fan. */
    private static final int MOST_NEIGHBOURS = 64;

    private VertexWelder() {}

    /** The same triangles, with one vertex for each distinct position, and nothing but positions. */
    public static Mesh welded(Mesh mesh) {
        int[] first = firstAtEachPlace(mesh.positions());
        return new Mesh(
                        mesh.positions(),
                        Arrays.stream(mesh.triangles())
                                .map(vertex -> first[vertex])
                                .toArray())
                .trimmed();
    }

    /** Gives each corner the mean normal of the faces that meet at its place without a crease. */
    public static Mesh shaded(Mesh mesh) {
        return shaded(mesh, COS_CREASE);
    }

    /** Gives each corner its own face's normal. */
    public static Mesh faceted(Mesh mesh) {
        return shaded(mesh, COS_FLAT);
    }

    /** With a file's normals at length 1, on the side of their faces. One that points nowhere is worked out. */
    public static Mesh mended(Mesh mesh) {
        Vec3[] sums = normalSums(mesh);
        FloatList normals = new FloatList();
        for (int i = 0; i < sums.length; i++) {
            Vec3 given = mesh.normal(i);
            normals.add((given.length() > 0 ? given.times(given.dot(sums[i]) < 0 ? -1 : 1) : sums[i]).unit());
        }
        return mesh.withNormals(normals.toArray());
    }

    private static Mesh shaded(Mesh mesh, double cosCrease) {
        Vec3[] faceNormals = new Vec3[mesh.triangleCount()];
        Arrays.setAll(faceNormals, face -> mesh.faceNormal(face).unit());
        int[] corners = new int[mesh.triangles().length];
        IntStream.Builder sources = IntStream.builder();
        FloatList normals = new FloatList();
        // With nothing else to tell them apart, the vertices at one place can be one.
        boolean bare = mesh.uvs().length == 0 && mesh.colours().length == 0;
        for (int[] meeting : cornersAtEachPlace(mesh)) {
            Map<SplitVertex, Integer> copies = new HashMap<>();
            for (int corner : meeting) {
                SplitVertex copy = new SplitVertex(
                        mesh.triangles()[bare ? meeting[0] : corner],
                        meanNormal(faceNormals[corner / 3], meeting, faceNormals, cosCrease));
                corners[corner] = copies.computeIfAbsent(copy, added -> {
                    sources.add(added.vertex());
                    normals.add(added.normal());
                    return normals.size() / 3 - 1;
                });
            }
        }
        return mesh.gathered(sources.build().toArray(), corners).withNormals(normals.toArray());
    }

    /** Whether nearly all its normals are those that would be worked out from the faces around each vertex. */
    public static boolean followsFaces(Mesh mesh) {
        Vec3[] sums = normalSums(mesh);
        long astray = IntStream.range(0, sums.length)
                .filter(i -> sums[i].unit().dot(mesh.normal(i).unit()) < COS_ASTRAY)
                .count();
        return astray <= sums.length / 50;
    }

    /** For each vertex, the sum of its faces' normals, each as long as twice the face's area. */
    static Vec3[] normalSums(Mesh mesh) {
        Vec3[] sums = new Vec3[mesh.vertexCount()];
        Arrays.fill(sums, Vec3.ZERO);
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Vec3 face = mesh.faceNormal(i);
            for (int corner = 3 * i; corner < 3 * i + 3; corner++) {
                sums[mesh.triangles()[corner]] = sums[mesh.triangles()[corner]].plus(face);
            }
        }
        return sums;
    }

    private record SplitVertex(int vertex, Vec3 normal) {}

    private static Vec3 meanNormal(Vec3 own, int[] neighbours, Vec3[] faceNormals, double cosCrease) {
        Vec3 sum = Vec3.ZERO;
        int stride = 1 + neighbours.length / MOST_NEIGHBOURS;
        for (int i = 0; i < neighbours.length; i += stride) {
            Vec3 other = faceNormals[neighbours[i] / 3];
            sum = other.dot(own) >= cosCrease ? sum.plus(other) : sum;
        }
        Vec3 fallback = own.isZero() ? Vec3.Y : own;
        return sum.isZero() ? fallback : sum.unit();
    }

    private static int[][] cornersAtEachPlace(Mesh mesh) {
        int[] first = firstAtEachPlace(mesh.positions());
        int[] corners = mesh.triangles();
        int[] counts = new int[mesh.vertexCount()];
        for (int vertex : corners) {
            counts[first[vertex]]++;
        }
        int[][] cornersAt = new int[counts.length][];
        Arrays.setAll(cornersAt, vertex -> new int[counts[vertex]]);
        for (int corner = 0; corner < corners.length; corner++) {
            int place = first[corners[corner]];
            cornersAt[place][--counts[place]] = corner;
        }
        return cornersAt;
    }

    /** For each vertex, the first that has its position. A table of ints takes a tenth of a HashMap's memory. */
    private static int[] firstAtEachPlace(float[] xyz) {
        int[] first = new int[xyz.length / 3];
        int[] table = new int[4 * Integer.highestOneBit(first.length + 1)];
        Arrays.fill(table, -1);
        for (int vertex = 0; vertex < first.length; vertex++) {
            int slot = hash(xyz, vertex) & (table.length - 1);
            while (table[slot] >= 0 && !isSamePlace(xyz, table[slot], vertex)) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = table[slot] < 0 ? vertex : table[slot];
            first[vertex] = table[slot];
        }
        return first;
    }

    private static int hash(float[] xyz, int vertex) {
        long hash = 0;
        for (int i = 3 * vertex; i < 3 * vertex + 3; i++) {
            hash = (Long.rotateLeft(hash, 23) + Float.floatToIntBits(xyz[i] + 0f)) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 36);
    }

    private static boolean isSamePlace(float[] xyz, int a, int b) {
        return xyz[3 * a] == xyz[3 * b] && xyz[3 * a + 1] == xyz[3 * b + 1] && xyz[3 * a + 2] == xyz[3 * b + 2];
    }
}
