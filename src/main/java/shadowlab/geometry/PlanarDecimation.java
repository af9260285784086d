package shadowlab.geometry;

import java.util.Arrays;

/**
 * Covers the same part of a plane with fewer triangles, by edge collapses. While all of them are wound the same way, the outline alone
 * says what is covered. So a vertex that is not on it can be merged into a neighbour, if that turns no triangle over.
 */
public final class PlanarDecimation {
    /** With fewer, there is next to nothing to save. */
    private static final int LEAST_TRIANGLES = 500;

    /** A merge takes time by the square of the triangles around its vertex. */
    private static final int MOST_AROUND = 16;

    /** A pass that leaves more than this share of the triangles is the last. */
    private static final double STALLED = 0.85;

    private static final int NONE = -1;

    private final double[] x;
    private final double[] y;
    private int[] corners;

    /** Each vertex's corners, as a chain from its first through the following ones. */
    private final int[] first;

    private final int[] following;

    private PlanarDecimation(Mesh flat, Vec3 normal) {
        Square sheet = Square.facing(normal, Vec3.ZERO, 1);
        x = new double[flat.vertexCount()];
        y = new double[flat.vertexCount()];
        Vec4 across = sheet.xAxis().asDirection();
        Vec4 along = sheet.zAxis().asDirection();
        Arrays.setAll(x, i -> flat.dot(across, i));
        Arrays.setAll(y, i -> flat.dot(along, i));
        corners = flat.triangles().clone();
        first = new int[flat.vertexCount()];
        following = new int[corners.length];
    }

    /** The triangles may overlap, and be wound either way. Only their positions are sure to be kept. */
    public static Mesh of(Mesh flat, Vec3 normal) {
        if (flat.triangleCount() < LEAST_TRIANGLES) {
            return flat;
        }
        PlanarDecimation thinning = new PlanarDecimation(flat, normal);
        thinning.windAlike();
        int before;
        do {
            before = thinning.corners.length;
            thinning.pass();
        } while (thinning.corners.length < STALLED * before);
        return new Mesh(flat.positions(), thinning.corners).trimmed();
    }

    private void windAlike() {
        for (int i = 0; i < corners.length; i += 3) {
            if (turn(corners[i], corners[i + 1], corners[i + 2]) < 0) {
                int swapped = corners[i + 1];
                corners[i + 1] = corners[i + 2];
                corners[i + 2] = swapped;
            }
        }
    }

    private void pass() {
        Arrays.fill(first, NONE);
        for (int corner = 0; corner < corners.length; corner++) {
            following[corner] = first[corners[corner]];
            first[corners[corner]] = corner;
        }
        int[] fan = new int[MOST_AROUND];
        for (int vertex = 0; vertex < first.length; vertex++) {
            int size = gather(vertex, fan);
            if (isClosed(fan, size)) {
                merge(fan, size);
            }
        }
        dropCollapsed();
    }

    /** Returns how many corners it put in the fan, or 0 if they are too many. */
    private int gather(int vertex, int[] fan) {
        int size = 0;
        for (int corner = first[vertex]; corner != NONE; corner = following[corner]) {
            if (size == fan.length) {
                return 0;
            }
            if (!isCollapsed(corner)) {
                fan[size++] = corner;
            }
        }
        return size;
    }

    /** Off the outline, each edge at the vertex is run along as often one way as the other. */
    private boolean isClosed(int[] fan, int size) {
        for (int i = 0; i < size; i++) {
            int neighbour = after(fan[i]);
            int balance = 0;
            for (int j = 0; j < size; j++) {
                balance += (after(fan[j]) == neighbour ? 1 : 0) - (before(fan[j]) == neighbour ? 1 : 0);
            }
            if (balance != 0) {
                return false;
            }
        }
        return true;
    }

    private void merge(int[] fan, int size) {
        for (int i = 0; i < size; i++) {
            int neighbour = after(fan[i]);
            if (turnsNoneOver(neighbour, fan, size)) {
                for (int j = 0; j < size; j++) {
                    corners[fan[j]] = neighbour;
                }
                first[neighbour] = NONE; // its chain lacks the new corners, so it waits for the next pass
                return;
            }
        }
    }

    private boolean turnsNoneOver(int centre, int[] fan, int size) {
        for (int i = 0; i < size; i++) {
            if (turn(centre, after(fan[i]), before(fan[i])) < 0) {
                return false;
            }
        }
        return true;
    }

    private void dropCollapsed() {
        int kept = 0;
        for (int i = 0; i < corners.length; i += 3) {
            if (!isCollapsed(i)) {
                System.arraycopy(corners, i, corners, kept, 3);
                kept += 3;
            }
        }
        corners = Arrays.copyOf(corners, kept);
    }

    private boolean isCollapsed(int corner) {
        return corners[corner] == after(corner) || corners[corner] == before(corner) || after(corner) == before(corner);
    }

    private int after(int corner) {
        return corners[corner % 3 == 2 ? corner - 2 : corner + 1];
    }

    private int before(int corner) {
        return corners[corner % 3 == 0 ? corner + 2 : corner - 1];
    }

    /** Twice a triangle's area, and negative if it is wound the other way. */
    private double turn(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }
}
