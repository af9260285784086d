package shadowlab.io.gltf;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.geometry.Mat4;

/** The copies of a node's mesh that EXT_mesh_gpu_instancing asks for. Without that there is one, where the node is. */
record Instancing(JsonNode attributes, Accessors accessors) {
    static Instancing of(JsonNode node, Accessors accessors) {
        return new Instancing(
                node.get("extensions").get("EXT_mesh_gpu_instancing").get("attributes"), accessors);
    }

    int count() {
        return Stream.of("TRANSLATION", "ROTATION", "SCALE")
                .map(attributes::get)
                .filter(JsonNode::exists)
                .mapToInt(accessors::count)
                .findFirst()
                .orElse(1);
    }

    /** Within the node. */
    List<Mat4> places() {
        IntFunction<double[]> translation = column("TRANSLATION", 0, 0, 0);
        IntFunction<double[]> rotation = column("ROTATION", 0, 0, 0, 1);
        IntFunction<double[]> scale = column("SCALE", 1, 1, 1);
        return Lists.generate(count(), i -> NodeTree.placing(translation.apply(i), rotation.apply(i), scale.apply(i)));
    }

    private IntFunction<double[]> column(String name, double... usual) {
        float[] stored = accessors.attribute(attributes.get(name), usual.length, count());
        return copy -> stored.length == 0
                ? usual
                : IntStream.range(0, usual.length)
                        .mapToDouble(i -> stored[usual.length * copy + i])
                        .toArray();
    }
}
