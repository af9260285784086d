package shadowlab.geometry;

import java.util.Arrays;
import java.util.List;

/** Clips a whole mesh to a convex volume. Only the triangles that cross a wall go through the polygon clipper. */
public final class MeshClipper {
    private MeshClipper() {}

    public static Mesh clip(Mesh mesh, ConvexVolume volume) {
        int[] outside = wallsPassed(mesh, volume);
        if (Arrays.stream(outside).allMatch(walls -> walls == 0)) {
            return mesh;
        }
        MeshBuilder kept = new MeshBuilder(mesh);
        int[] corners = mesh.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            int a = corners[i];
            int b = corners[i + 1];
            int c = corners[i + 2];
            if ((outside[a] | outside[b] | outside[c]) == 0) {
                kept.triangle(a, b, c);
            } else if ((outside[a] & outside[b] & outside[c]) == 0) {
                kept.polygon(volume.clip(List.of(a, b, c), kept::position, kept::between));
            }
        }
        return kept.build();
    }

    /** For each vertex, a bit for each wall that it is outside of. */
    private static int[] wallsPassed(Mesh mesh, ConvexVolume volume) {
        int[] bits = new int[mesh.vertexCount()];
        for (int w = 0; w < volume.walls().size(); w++) {
            Vec4 wall = volume.walls().get(w);
            for (int i = 0; i < bits.length; i++) {
                bits[i] |= mesh.dot(wall, i) < 0 ? 1 << w : 0;
            }
        }
        return bits;
    }
}
