package shadowlab.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Slices a mesh with a plane. */
public final class MeshSlicer {
    private MeshSlicer() {}

    /** The outlines of the slice, each a run of points. A closed mesh gives closed outlines. */
    public static List<List<Vec3>> outlines(Mesh mesh, Vec4 plane) {
        Map<Edge, List<Edge>> links = crossedEdges(mesh, plane);
        // Open runs are walked from an end, or they would come out in two pieces.
        List<Edge> starts = new ArrayList<>(links.keySet());
        starts.sort(Comparator.comparingInt(
                edge -> links.getOrDefault(edge, List.of()).size()));
        Set<Edge> walked = new HashSet<>();
        List<List<Vec3>> outlines = new ArrayList<>();
        for (Edge start : starts) {
            List<Vec3> outline = new ArrayList<>();
            Optional<Edge> next = Optional.of(start);
            while (next.isPresent() && walked.add(next.get())) {
                outline.add(crossing(mesh, plane, next.get()));
                next = links.getOrDefault(next.get(), List.of()).stream()
                        .filter(edge -> !walked.contains(edge))
                        .findFirst();
            }
            if (outline.size() > 1) {
                outlines.add(outline);
            }
        }
        return outlines;
    }

    /** Each edge that crosses the plane, with the crossing edges that share a triangle with it. */
    private static Map<Edge, List<Edge>> crossedEdges(Mesh mesh, Vec4 plane) {
        boolean[] above = new boolean[mesh.vertexCount()];
        for (int i = 0; i < above.length; i++) {
            above[i] = mesh.dot(plane, i) >= 0;
        }
        Map<Edge, List<Edge>> links = new LinkedHashMap<>();
        int[] corners = mesh.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            for (int k = 0; k < 3; k++) {
                int lone = corners[i + k];
                int b = corners[i + (k + 1) % 3];
                int c = corners[i + (k + 2) % 3];
                if (above[lone] != above[b] && above[lone] != above[c]) {
                    links.computeIfAbsent(Edge.of(lone, b), edge -> new ArrayList<>())
                            .add(Edge.of(lone, c));
                    links.computeIfAbsent(Edge.of(lone, c), edge -> new ArrayList<>())
                            .add(Edge.of(lone, b));
                }
            }
        }
        return links;
    }

    private static Vec3 crossing(Mesh mesh, Vec4 plane, Edge edge) {
        double a = mesh.dot(plane, edge.low());
        double b = mesh.dot(plane, edge.high());
        return mesh.vertex(edge.low()).towards(mesh.vertex(edge.high()), a / (a - b));
    }
}
