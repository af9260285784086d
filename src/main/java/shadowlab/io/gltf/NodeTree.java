package shadowlab.io.gltf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.text.Text;

/** A glTF file's tree of nodes, at rest or posed by a clip. */
final class NodeTree {
    private final List<Map<String, double[]>> rest = new ArrayList<>();
    private final int[] parents;

    /** Each node comes after its parent. */
    private final List<Integer> order = new ArrayList<>();

    /** For each node, where it is in the model, and the weights of its morph targets. */
    record Pose(List<Mat4> matrices, List<double[]> weights) {}

    NodeTree(GltfFile file) {
        JsonNode nodes = file.get("nodes");
        parents = new int[nodes.size()];
        Arrays.fill(parents, -1);
        for (int i = 0; i < nodes.size(); i++) {
            rest.add(properties(nodes.item(i), file));
            for (JsonNode child : nodes.item(i).get("children").items()) {
                parents[child.indexIn(nodes)] = i;
            }
        }
        sort(nodes);
    }

    private static Map<String, double[]> properties(JsonNode node, GltfFile file) {
        JsonNode weights = node.get("weights")
                .optional()
                .or(() -> node.get("mesh")
                        .optional()
                        .map(mesh -> mesh.in(file.get("meshes")).get("weights")))
                .orElse(node.get("weights"));
        return Map.of(
                "matrix", node.get("matrix").numbers(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1),
                "translation", node.get("translation").numbers(0, 0, 0),
                "rotation", node.get("rotation").numbers(0, 0, 0, 1),
                "scale", node.get("scale").numbers(1, 1, 1),
                "weights", weights.numbers(new double[weights.size()]));
    }

    /** Without recursion, so that no chain of nodes is too long. */
    private void sort(JsonNode nodes) {
        IntStream.range(0, parents.length).filter(i -> parents[i] < 0).forEach(order::add);
        for (int i = 0; i < order.size(); i++) {
            int parent = order.get(i);
            nodes.item(parent).get("children").items().stream()
                    .map(JsonNode::count)
                    .distinct()
                    .filter(child -> parents[child] == parent)
                    .forEach(order::add);
        }
        if (order.size() < parents.length) {
            throw nodes.wrong(Text.of("gltf.cycle"));
        }
    }

    /** The roots, and all nodes below them. With no roots, every node. */
    List<Integer> below(Set<Integer> roots) {
        Set<Integer> found = new LinkedHashSet<>();
        order.stream()
                .filter(node -> roots.isEmpty() || roots.contains(node) || found.contains(parents[node]))
                .forEachOrdered(found::add);
        return List.copyOf(found);
    }

    Pose atRest() {
        return pose(rest);
    }

    Pose at(AnimationClip clip, double seconds) {
        List<Map<String, double[]>> nodes =
                rest.stream().<Map<String, double[]>>map(HashMap::new).toList();
        clip.tracks().forEach(track -> nodes.get(track.node()).put(track.property(), track.at(seconds)));
        return pose(nodes);
    }

    private Pose pose(List<Map<String, double[]>> nodes) {
        List<Mat4> matrices = new ArrayList<>(Collections.nCopies(nodes.size(), Mat4.IDENTITY));
        for (int node : order) {
            Map<String, double[]> own = nodes.get(node);
            Mat4 local = byColumns(i -> property(own, "matrix")[i])
                    .times(placing(property(own, "translation"), property(own, "rotation"), property(own, "scale")));
            matrices.set(
                    node,
                    parents[node] < 0 ? local : matrices.get(parents[node]).times(local));
        }
        return new Pose(
                matrices, nodes.stream().map(own -> property(own, "weights")).toList());
    }

    private static double[] property(Map<String, double[]> node, String name) {
        return Objects.requireNonNull(node.get(name));
    }

    /** The bottom row of a node's matrix is always (0, 0, 0, 1). */
    static Mat4 byColumns(IntToDoubleFunction entry) {
        IntFunction<Vec3> column = i ->
                new Vec3(entry.applyAsDouble(4 * i), entry.applyAsDouble(4 * i + 1), entry.applyAsDouble(4 * i + 2));
        return Mat4.placing(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
    }

    static Mat4 placing(double[] translation, double[] rotation, double[] scale) {
        return Mat4.translation(vector(translation)).times(turn(rotation)).times(Mat4.scaling(vector(scale)));
    }

    /** A quaternion is (axis × sin, cos) of half the angle. */
    private static Mat4 turn(double[] quaternion) {
        Vec3 axis = vector(quaternion);
        return axis.isZero()
                ? Mat4.IDENTITY
                : Mat4.rotation(axis.unit(), 2 * Degrees.atan2(axis.length(), quaternion[3]));
    }

    private static Vec3 vector(double[] xyz) {
        return new Vec3(xyz[0], xyz[1], xyz[2]);
    }
}
