package shadowlab.geometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;

/**
 * Clips a whole mesh to a convex volume. Runs of triangles are kept or dropped by their boxes where they can be, and
 * only the triangles that cross a wall go through the polygon clipper.
 */
public final class MeshClipper {
    private static final int RUN = 3 * 64;
    private static final int KNOWN = Integer.MIN_VALUE;
    private static final Map<Mesh, List<Bounds>> RUNS = Collections.synchronizedMap(new WeakHashMap<>());

    private final Mesh mesh;
    private final ConvexVolume volume;
    private final Vec4[] walls;
    private final MeshBuilder cut = new MeshBuilder();
    private final int[] whole;
    private int wholeCorners;

    /** For each vertex that has been tested, {@link #KNOWN} and a bit for each wall that it is outside of. */
    private final int[] outside;

    private MeshClipper(Mesh mesh, ConvexVolume volume) {
        this.mesh = mesh;
        this.volume = volume;
        walls = volume.walls().toArray(Vec4[]::new);
        whole = new int[mesh.triangles().length];
        outside = new int[mesh.vertexCount()];
    }

    /** It is the same mesh if nothing is cut off. Otherwise it has only positions and normals. */
    public static Mesh clip(Mesh mesh, ConvexVolume volume) {
        MeshClipper clipper = new MeshClipper(mesh, volume);
        List<Bounds> runs = RUNS.computeIfAbsent(mesh, MeshClipper::boundsOfRuns);
        for (int i = 0; i < runs.size(); i++) {
            clipper.add(RUN * i, Math.min(mesh.triangles().length, RUN * (i + 1)), runs.get(i));
        }
        return clipper.wholeCorners == mesh.triangles().length ? mesh : clipper.kept();
    }

    private static List<Bounds> boundsOfRuns(Mesh mesh) {
        int[] corners = mesh.triangles();
        return IntStream.iterate(0, first -> first < corners.length, first -> first + RUN)
                .mapToObj(first -> mesh.gathered(
                                Arrays.copyOfRange(corners, first, Math.min(corners.length, first + RUN)), new int[0])
                        .bounds())
                .toList();
    }

    private void add(int first, int end, Bounds box) {
        boolean inside = true;
        for (Vec4 wall : walls) {
            if (box.most(wall) < 0) {
                return;
            }
            inside &= box.least(wall) >= 0;
        }
        if (inside) {
            System.arraycopy(mesh.triangles(), first, whole, wholeCorners, end - first);
            wholeCorners += end - first;
        } else {
            int[] corners = mesh.triangles();
            for (int i = first; i < end; i += 3) {
                add(corners[i], corners[i + 1], corners[i + 2]);
            }
        }
    }

    private void add(int a, int b, int c) {
        if ((wallsPassed(a) | wallsPassed(b) | wallsPassed(c)) == KNOWN) {
            whole[wholeCorners++] = a;
            whole[wholeCorners++] = b;
            whole[wholeCorners++] = c;
        } else if ((outside[a] & outside[b] & outside[c]) == KNOWN) {
            cut.polygon(volume.clip(List.of(copy(a), copy(b), copy(c)), cut::position, cut::between));
        }
    }

    private int wallsPassed(int vertex) {
        if (outside[vertex] == 0) {
            int bits = 0;
            for (Vec4 wall : walls) {
                bits = 2 * bits + (mesh.dot(wall, vertex) < 0 ? 1 : 0);
            }
            outside[vertex] = KNOWN | bits;
        }
        return outside[vertex];
    }

    private int copy(int vertex) {
        return mesh.normals().length == 0
                ? cut.vertex(mesh.vertex(vertex))
                : cut.vertex(mesh.vertex(vertex), mesh.normal(vertex));
    }

    private Mesh kept() {
        Mesh uncut = new Mesh(mesh.positions(), Arrays.copyOf(whole, wholeCorners)).withNormals(mesh.normals());
        return MeshJoiner.joined(List.of(uncut.trimmed(), cut.build()));
    }
}
