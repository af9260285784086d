package shadowlab.geometry;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Triangles over shared vertices, in flat arrays. Normals, texture coordinates and colours are optional: their arrays are
 * then empty. The arrays are handed out uncopied, for speed, and must not be changed.
 */
public final class Mesh {
    private static final float[] NONE = {};
    public static final Mesh EMPTY = new Mesh(NONE, new int[0]);

    private final float[] positions;
    private final float[] normals;
    private final float[] uvs;
    private final float[] colours;
    private final int[] triangles;

    public Mesh(float[] positions, int[] triangles) {
        this(positions, NONE, NONE, triangles);
    }

    public Mesh(float[] positions, float[] normals, float[] uvs, int[] triangles) {
        this(positions, normals, uvs, NONE, triangles);
    }

    private Mesh(float[] positions, float[] normals, float[] uvs, float[] colours, int[] triangles) {
        this.colours = colours;
        this.positions = positions;
        this.normals = normals;
        this.uvs = uvs;
        this.triangles = triangles;
    }

    /** x, y and z of each vertex. */
    public float[] positions() {
        return positions;
    }

    public float[] normals() {
        return normals;
    }

    /** u and v of each vertex, with (0, 0) at the picture's bottom left. */
    public float[] uvs() {
        return uvs;
    }

    /** Red, green, blue and alpha of each vertex, from 0 to 1. */
    public float[] colours() {
        return colours;
    }

    /** Three vertex numbers a triangle, anticlockwise from the front. */
    public int[] triangles() {
        return triangles;
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return triangles.length / 3;
    }

    public Vec3 vertex(int index) {
        return new Vec3(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
    }

    public Vec3 normal(int index) {
        return new Vec3(normals[3 * index], normals[3 * index + 1], normals[3 * index + 2]);
    }

    /** What decides whether there is a hole: u, v, and the alpha of the colour. What the mesh lacks is zero. */
    public Vec3 uvAndAlpha(int index) {
        double alpha = colours.length == 0 ? 0 : colours[4 * index + 3];
        return uvs.length == 0 ? new Vec3(0, 0, alpha) : new Vec3(uvs[2 * index], uvs[2 * index + 1], alpha);
    }

    public Vec3 corner(int triangle, int corner) {
        return vertex(triangles[3 * triangle + corner]);
    }

    /** At right angles to a triangle, on its front, and twice its area long. */
    public Vec3 faceNormal(int triangle) {
        return triangle(triangle).normal();
    }

    public Triangle triangle(int index) {
        return new Triangle(corner(index, 0), corner(index, 1), corner(index, 2));
    }

    public double area() {
        return IntStream.range(0, triangleCount())
                .mapToDouble(i -> triangle(i).area())
                .sum();
    }

    public Stream<Vec3> vertices() {
        return IntStream.range(0, vertexCount()).mapToObj(this::vertex);
    }

    public Bounds bounds() {
        if (positions.length == 0) {
            return Bounds.around(Vec3.ZERO);
        }
        float[] least = Arrays.copyOf(positions, 3);
        float[] most = Arrays.copyOf(positions, 3);
        for (int i = 0; i < positions.length; i++) {
            least[i % 3] = Math.min(least[i % 3], positions[i]);
            most[i % 3] = Math.max(most[i % 3], positions[i]);
        }
        return new Bounds(new Vec3(least[0], least[1], least[2]), new Vec3(most[0], most[1], most[2]));
    }

    /** The product row · (vertex, 1) for one vertex. */
    public double dot(Vec4 row, int index) {
        return row.dot(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
    }

    /** Every vertex sent through any matrix and divided by its w. Normals would be wrong, so they are dropped. */
    public Mesh projected(Mat4 matrix) {
        float[] moved = new float[positions.length];
        for (int i = 0; i < vertexCount(); i++) {
            double x = positions[3 * i];
            double y = positions[3 * i + 1];
            double z = positions[3 * i + 2];
            double w = matrix.w().dot(x, y, z);
            moved[3 * i] = (float) (matrix.x().dot(x, y, z) / w);
            moved[3 * i + 1] = (float) (matrix.y().dot(x, y, z) / w);
            moved[3 * i + 2] = (float) (matrix.z().dot(x, y, z) / w);
        }
        return new Mesh(moved, NONE, uvs, triangles);
    }

    /** Moved, turned and scaled, normals included. If that mirrors it, fronts stay fronts. */
    public Mesh placed(Mat4 matrix) {
        // An animation may scale a part to nothing, and then there is no inverse.
        Mat4 forNormals = Double.isFinite(matrix.forNormals().determinant()) ? matrix.forNormals() : Mat4.IDENTITY;
        float[] turned = new float[normals.length];
        for (int i = 0; 3 * i < normals.length; i++) {
            Vec3 normal = forNormals.times(normal(i).asDirection()).xyz().unit();
            turned[3 * i] = (float) normal.x();
            turned[3 * i + 1] = (float) normal.y();
            turned[3 * i + 2] = (float) normal.z();
        }
        return new Mesh(
                projected(matrix).positions, turned, uvs, colours, matrix.determinant() < 0 ? rewound() : triangles);
    }

    private int[] rewound() {
        return IntStream.range(0, triangles.length)
                .map(i -> triangles[i + 2 - 2 * (i % 3)])
                .toArray();
    }

    /** With texture coordinates taken from the x and y that a matrix gives each vertex. */
    public Mesh textured(Mat4 textureFromPosition) {
        float[] newUvs = new float[2 * vertexCount()];
        for (int i = 0; i < vertexCount(); i++) {
            double w = dot(textureFromPosition.w(), i);
            newUvs[2 * i] = (float) (dot(textureFromPosition.x(), i) / w);
            newUvs[2 * i + 1] = (float) (dot(textureFromPosition.y(), i) / w);
        }
        return withUvs(newUvs);
    }

    /** Other triangles, over vertices that are copies of these numbered ones. */
    public Mesh gathered(int[] sources, int[] corners) {
        return new Mesh(
                gather(positions, sources, 3),
                gather(normals, sources, 3),
                gather(uvs, sources, 2),
                gather(colours, sources, 4),
                corners);
    }

    private static float[] gather(float[] numbers, int[] sources, int width) {
        float[] gathered = new float[numbers.length == 0 ? 0 : width * sources.length];
        for (int part = 0; part < width && numbers.length > 0; part++) {
            for (int i = 0; i < sources.length; i++) {
                gathered[width * i + part] = numbers[width * sources[i] + part];
            }
        }
        return gathered;
    }

    /** Only the triangles whose fronts are turned that way. */
    public Mesh facing(Vec3 direction) {
        return keeping(i -> faceNormal(i).dot(direction) > 0).trimmed();
    }

    /** Only some of the triangles, over the same vertices. */
    public Mesh keeping(IntPredicate triangle) {
        int[] kept = new int[triangles.length];
        int count = 0;
        for (int i = 0; i < triangleCount(); i++) {
            if (triangle.test(i)) {
                System.arraycopy(triangles, 3 * i, kept, count, 3);
                count += 3;
            }
        }
        return new Mesh(positions, normals, uvs, colours, Arrays.copyOf(kept, count));
    }

    /** Without the vertices that no triangle uses. The others are numbered in the order of their first use. */
    public Mesh trimmed() {
        int[] renumbered = new int[vertexCount()];
        int[] used = new int[vertexCount()];
        int count = 0;
        int[] corners = new int[triangles.length];
        for (int i = 0; i < corners.length; i++) {
            if (renumbered[triangles[i]] == 0) {
                used[count] = triangles[i];
                renumbered[triangles[i]] = ++count;
            }
            corners[i] = renumbered[triangles[i]] - 1;
        }
        return gathered(Arrays.copyOf(used, count), corners);
    }

    public Mesh withPositions(float[] to) {
        return new Mesh(to, normals, uvs, colours, triangles);
    }

    public Mesh withNormals(float[] to) {
        return new Mesh(positions, to, uvs, colours, triangles);
    }

    public Mesh withUvs(float[] to) {
        return new Mesh(positions, normals, to, colours, triangles);
    }

    public Mesh withColours(float[] to) {
        return new Mesh(positions, normals, uvs, to, triangles);
    }
}
