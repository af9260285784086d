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
        return new Mesh(
                        Arrays.copyOf(positions, 3 * vertexCount),
                        Arrays.copyOf(normals, normals.length == 0 ? 0 : 3 * vertexCount),
                        new float[0],
                        Arrays.copyOf(triangles, cornerCount))
                .trimmed();
    }

    /** The mesh with these vertices in place of its own, which must be as many, and its own uv and triangles. */
    public Mesh inPlaceOf(Mesh mesh) {
        return new Mesh(
                Arrays.copyOf(positions, mesh.positions().length),
                Arrays.copyOf(normals, mesh.normals().length),
                mesh.uvs(),
                mesh.triangles());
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
