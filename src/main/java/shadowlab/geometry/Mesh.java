package shadowlab.geometry;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Triangles over shared vertices, in flat arrays. Normals and texture coordinates are optional: their arrays are
 * then empty. The arrays are handed out uncopied, for speed, and must not be changed.
 */
public final class Mesh {
    private static final float[] NONE = {};
    public static final Mesh EMPTY = new Mesh(NONE, new int[0]);

    private final float[] positions;
    private final float[] normals;
    private final float[] uvs;
    private final int[] triangles;

    public Mesh(float[] positions, int[] triangles) {
        this(positions, NONE, NONE, triangles);
    }

    public Mesh(float[] positions, float[] normals, float[] uvs, int[] triangles) {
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

    public Vec3 corner(int triangle, int corner) {
        return vertex(triangles[3 * triangle + corner]);
    }

    /** At right angles to a triangle, on its front, and twice its area long. */
    public Vec3 faceNormal(int triangle) {
        Vec3 first = corner(triangle, 0);
        return corner(triangle, 1).minus(first).cross(corner(triangle, 2).minus(first));
    }

    public double area() {
        return IntStream.range(0, triangleCount())
                .mapToDouble(i -> faceNormal(i).length() / 2)
                .sum();
    }

    public Stream<Vec3> vertices() {
        return IntStream.range(0, vertexCount()).mapToObj(this::vertex);
    }

    public Bounds bounds() {
        return vertices().map(Bounds::around).reduce(Bounds::including).orElse(Bounds.around(Vec3.ZERO));
    }

    /** The product row · (vertex, 1) for one vertex. */
    public double dot(Vec4 row, int index) {
        return row.dot(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
    }

    /** Every vertex sent through any matrix and divided by its w. Normals would be wrong, so they are dropped. */
    public Mesh projected(Mat4 matrix) {
        float[] moved = new float[positions.length];
        for (int i = 0; i < vertexCount(); i++) {
            double w = dot(matrix.w(), i);
            moved[3 * i] = (float) (dot(matrix.x(), i) / w);
            moved[3 * i + 1] = (float) (dot(matrix.y(), i) / w);
            moved[3 * i + 2] = (float) (dot(matrix.z(), i) / w);
        }
        return new Mesh(moved, NONE, uvs, triangles);
    }

    /** Moved, turned and scaled evenly, normals included. */
    public Mesh placed(Mat4 matrix) {
        Vec3 origin = matrix.move(Vec3.ZERO);
        double scale = matrix.x().xyz().length();
        Mat4 turn = Mat4.scaling(1 / scale)
                .times(Mat4.translation(origin.negated()))
                .times(matrix);
        return new Mesh(
                projected(matrix).positions, new Mesh(normals, triangles).projected(turn).positions, uvs, triangles);
    }

    /** With texture coordinates taken from the x and y that a matrix gives each vertex. */
    public Mesh textured(Mat4 textureFromPosition) {
        float[] landed = projected(textureFromPosition).positions;
        float[] newUvs = new float[2 * vertexCount()];
        for (int i = 0; i < vertexCount(); i++) {
            newUvs[2 * i] = landed[3 * i];
            newUvs[2 * i + 1] = landed[3 * i + 1];
        }
        return new Mesh(positions, normals, newUvs, triangles);
    }
}
