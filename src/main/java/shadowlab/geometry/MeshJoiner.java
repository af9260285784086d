package shadowlab.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Makes one mesh of several. */
public final class MeshJoiner {
    private MeshJoiner() {}

    /** The triangles stay in order. Where only some have normals or texture coordinates, the others' are zero. */
    public static Mesh joined(List<Mesh> meshes) {
        if (meshes.size() == 1) {
            return meshes.get(0);
        }
        int[] corners =
                new int[3 * meshes.stream().mapToInt(Mesh::triangleCount).sum()];
        int next = 0;
        int firstVertex = 0;
        for (Mesh mesh : meshes) {
            for (int corner : mesh.triangles()) {
                corners[next++] = firstVertex + corner;
            }
            firstVertex += mesh.vertexCount();
        }
        return new Mesh(
                        joined(meshes, Mesh::positions, 3),
                        joined(meshes, Mesh::normals, 3),
                        joined(meshes, Mesh::uvs, 2),
                        corners)
                .withColours(joined(meshes, Mesh::colours, 4));
    }

    /** For each triangle of the joined mesh, the number of the mesh that it came from. */
    public static IntUnaryOperator sources(List<Mesh> meshes) {
        int[] ends = meshes.stream().mapToInt(Mesh::triangleCount).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        return triangle -> {
            int low = 0;
            for (int high = ends.length - 1; low < high; ) {
                int middle = (low + high) >>> 1;
                low = triangle < ends[middle] ? low : middle + 1;
                high = triangle < ends[middle] ? middle : high;
            }
            return low;
        };
    }

    private static float[] joined(List<Mesh> meshes, Function<Mesh, float[]> numbers, int perVertex) {
        if (meshes.stream().allMatch(mesh -> numbers.apply(mesh).length == 0)) {
            return new float[0];
        }
        float[] all = new float
                [perVertex * meshes.stream().mapToInt(Mesh::vertexCount).sum()];
        int next = 0;
        for (Mesh mesh : meshes) {
            float[] own = numbers.apply(mesh);
            System.arraycopy(own, 0, all, next, own.length);
            next += perVertex * mesh.vertexCount();
        }
        return all;
    }
}
