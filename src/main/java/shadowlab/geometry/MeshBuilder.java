package shadowlab.geometry;

import java.util.Arrays;
import java.util.List;

/** Collects a mesh. Either every vertex has a normal, or none has. */
public final class MeshBuilder {
    private float[] positions;
    private float[] normals;
    private int[] triangles;
    private int vertexCount;
    private int cornerCount;

    public MeshBuilder() {
        this(Mesh.EMPTY);
    }

    /** Starts with the vertices of a mesh, under the same numbers, and none of its triangles. */
    public MeshBuilder(Mesh source) {
        positions = source.positions().clone();
        normals = source.normals().clone();
        triangles = new int[source.triangles().length];
        vertexCount = source.vertexCount();
    }

    public int vertexCount() {
        return vertexCount;
    }

    public int triangleCount() {
        return cornerCount / 3;
    }

    public Vec3 position(int vertex) {
        return read(positions, vertex);
    }

    /** Adds a vertex, and returns its number. */
    public int vertex(Vec3 position) {
        positions = write(positions, vertexCount, position);
        return vertexCount++;
    }

    public int vertex(Vec3 position, Vec3 normal) {
        normals = write(normals, vertexCount, normal);
        return vertex(position);
    }

    /** Adds the vertex that lies the fraction t of the way between two others. */
    public int between(int from, int to, double t) {
        Vec3 position = position(from).towards(position(to), t);
        return normals.length == 0
                ? vertex(position)
                : vertex(
                        position,
                        read(normals, from).towards(read(normals, to), t).unit());
    }

    public void triangle(int a, int b, int c) {
        if (cornerCount + 3 > triangles.length) {
            triangles = Arrays.copyOf(triangles, 2 * cornerCount + 48);
        }
        triangles[cornerCount++] = a;
        triangles[cornerCount++] = b;
        triangles[cornerCount++] = c;
    }

    /** Adds a convex polygon as a fan of triangles. */
    public void polygon(List<Integer> corners) {
        for (int i = 2; i < corners.size(); i++) {
            triangle(corners.get(0), corners.get(i - 1), corners.get(i));
        }
    }

    /** The mesh, without the vertices that no triangle uses. */
    public Mesh build() {
        int[] renumbered = new int[vertexCount];
        Arrays.fill(renumbered, -1);
        int[] used = new int[vertexCount];
        int usedCount = 0;
        int[] corners = new int[cornerCount];
        for (int i = 0; i < cornerCount; i++) {
            int vertex = triangles[i];
            if (renumbered[vertex] < 0) {
                used[usedCount] = vertex;
                renumbered[vertex] = usedCount++;
            }
            corners[i] = renumbered[vertex];
        }
        float[] usedNormals = gather(normals, used, normals.length == 0 ? 0 : usedCount);
        return new Mesh(gather(positions, used, usedCount), usedNormals, new float[0], corners);
    }

    private static float[] gather(float[] triples, int[] which, int count) {
        float[] gathered = new float[3 * count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(triples, 3 * which[i], gathered, 3 * i, 3);
        }
        return gathered;
    }

    private static Vec3 read(float[] triples, int index) {
        return new Vec3(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }

    private static float[] write(float[] triples, int index, Vec3 value) {
        float[] roomy = 3 * index + 3 > triples.length ? Arrays.copyOf(triples, 6 * index + 48) : triples;
        roomy[3 * index] = (float) value.x();
        roomy[3 * index + 1] = (float) value.y();
        roomy[3 * index + 2] = (float) value.z();
        return roomy;
    }
}
