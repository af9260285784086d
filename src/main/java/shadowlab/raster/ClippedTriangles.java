package shadowlab.raster;

import java.util.Arrays;
import java.util.List;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec4;

/** The triangles of a draw, cut down to what the camera sees: −w ≤ x, y, z ≤ w. That also drops all with w below 0. */
final class ClippedTriangles {
    private static final List<Vec4> WALLS = List.of(
            new Vec4(0, 0, 1, 1), new Vec4(0, 0, -1, 1),
            new Vec4(1, 0, 0, 1), new Vec4(-1, 0, 0, 1),
            new Vec4(0, 1, 0, 1), new Vec4(0, -1, 0, 1));

    /** For each: three vertex numbers, and the number of the mesh's triangle that it came from. */
    private int[] entries;

    private int count;

    ClippedTriangles(Mesh mesh, VertexBuffer vertices) {
        entries = new int[4 * mesh.triangleCount()];
        int[] outside = new int[vertices.count()];
        Arrays.setAll(outside, vertex -> wallsPassed(vertices.clip(vertex)));
        int[] corners = mesh.triangles();
        for (int i = 0; i < mesh.triangleCount(); i++) {
            int a = corners[3 * i];
            int b = corners[3 * i + 1];
            int c = corners[3 * i + 2];
            if ((outside[a] | outside[b] | outside[c]) == 0) {
                add(a, b, c, i);
            } else if ((outside[a] & outside[b] & outside[c]) == 0) {
                addClipped(List.of(a, b, c), i, vertices);
            }
        }
    }

    int count() {
        return count;
    }

    int corner(int triangle, int corner) {
        return entries[4 * triangle + corner];
    }

    int source(int triangle) {
        return entries[4 * triangle + 3];
    }

    /** A bit for each wall that a vertex is outside of. One that is not a number is outside them all. */
    private static int wallsPassed(Vec4 clip) {
        int bits = 0;
        for (int i = 0; i < WALLS.size(); i++) {
            bits |= WALLS.get(i).dot(clip) >= 0 ? 0 : 1 << i;
        }
        return bits;
    }

    private void addClipped(List<Integer> triangle, int source, VertexBuffer vertices) {
        List<Integer> polygon = triangle;
        for (Vec4 wall : WALLS) {
            polygon = ConvexVolume.clipToWall(polygon, vertex -> wall.dot(vertices.clip(vertex)), vertices::between);
        }
        for (int i = 2; i < polygon.size(); i++) {
            add(polygon.get(0), polygon.get(i - 1), polygon.get(i), source);
        }
    }

    private void add(int a, int b, int c, int source) {
        if (4 * count == entries.length) {
            entries = Arrays.copyOf(entries, 8 * count + 16);
        }
        entries[4 * count] = a;
        entries[4 * count + 1] = b;
        entries[4 * count + 2] = c;
        entries[4 * count++ + 3] = source;
    }
}
