package shadowlab.io.gltf;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import shadowlab.asset.Model;
import shadowlab.geometry.FloatList;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshJoiner;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.geometry.VertexWelder;
import shadowlab.io.ReadLog;
import shadowlab.text.Text;

/** A piece of a glTF mesh as it is stored, and the ways in which it can be bent. */
record Primitive(Mesh mesh, GltfMaterials.Material material, List<Morph> morphs, List<Influences> influences) {
    static final int TRIANGLES = 4;
    private static final int STRIP = 5;
    private static final int FAN = 6;

    /** What a weight of 1 adds to the positions and the normals. Either may be empty. */
    record Morph(FloatBuffer positions, FloatBuffer normals) {}

    /** Four joints for each vertex, and how much each moves it. */
    record Influences(FloatBuffer joints, FloatBuffer weights) {}

    /** By what the file declares, before anything is read. Points and lines have none. */
    static int triangleCount(JsonNode primitive, Accessors accessors) {
        JsonNode positions = primitive.get("attributes").get("POSITION");
        int corners = positions.exists()
                ? accessors.count(primitive.get("indices").optional().orElse(positions))
                : 0;
        return switch (primitive.get("mode").count(TRIANGLES)) {
            case TRIANGLES -> corners / 3;
            case STRIP, FAN -> Math.max(0, corners - 2);
            default -> 0;
        };
    }

    static Primitive read(JsonNode primitive, Accessors accessors, GltfMaterials materials) {
        JsonNode attributes = primitive.get("attributes");
        int count = accessors.count(attributes.get("POSITION"));
        float[] colours = colours(attributes.get("COLOR_0"), accessors, count);
        GltfMaterials.Material material = materials.of(
                primitive,
                colours.length == 0
                        ? DoubleStream.of(1).summaryStatistics()
                        : IntStream.range(0, count)
                                .mapToDouble(i -> colours[4 * i + 3])
                                .summaryStatistics());
        Mesh mesh = new Mesh(
                        accessors.unchecked(attributes.get("POSITION"), 3),
                        accessors.attribute(attributes.get("NORMAL"), 3, count),
                        material.placed(accessors.attribute(
                                attributes.get("TEXCOORD_" + material.placing().uvSet()), 2, count)),
                        triangles(primitive, accessors, count))
                .withColours(colours);
        List<Morph> morphs = primitive.get("targets").items().stream()
                .map(target -> new Morph(
                        FloatBuffer.wrap(accessors.attribute(target.get("POSITION"), 3, count)),
                        FloatBuffer.wrap(accessors.attribute(target.get("NORMAL"), 3, count))))
                .toList();
        List<Influences> influences = IntStream.iterate(
                        0,
                        set -> attributes.get("JOINTS_" + set).exists()
                                && attributes.get("WEIGHTS_" + set).exists(),
                        set -> set + 1)
                .mapToObj(set -> new Influences(
                        FloatBuffer.wrap(accessors.attribute(attributes.get("JOINTS_" + set), 4, count)),
                        FloatBuffer.wrap(accessors.attribute(attributes.get("WEIGHTS_" + set), 4, count))))
                .toList();
        return new Primitive(mended(mesh, primitive), material, morphs, influences);
    }

    private static Mesh mended(Mesh stored, JsonNode primitive) {
        Mesh mesh = Accessors.isFinite(stored.positions())
                ? stored
                : stored.keeping(i -> stored.faceNormal(i).isFinite());
        if (mesh.triangleCount() < stored.triangleCount()) {
            ReadLog.warn(primitive.wrong(Text.of("gltf.notFinite")));
        }
        return IntStream.range(0, mesh.normals().length / 3)
                        .anyMatch(i -> mesh.normal(i).isZero())
                ? VertexWelder.mended(mesh)
                : mesh;
    }

    private static int[] triangles(JsonNode primitive, Accessors accessors, int vertices) {
        JsonNode indices = primitive.get("indices");
        float[] stored = indices.exists() ? accessors.floats(indices, 1) : new float[0];
        int mode = primitive.get("mode").count(TRIANGLES);
        return IntStream.range(0, 3 * triangleCount(primitive, accessors))
                .map(i -> {
                    int triangle = i / 3;
                    int corner = i % 3;
                    // Every other triangle of a strip is turned over, to keep its front.
                    int place =
                            switch (mode) {
                                case TRIANGLES -> i;
                                case FAN -> corner == 0 ? 0 : triangle + corner;
                                default -> triangle + (triangle % 2 == 0 || corner == 0 ? corner : 3 - corner);
                            };
                    int vertex = indices.exists() ? (int) stored[place] : place;
                    if (vertex < 0 || vertex >= vertices) {
                        throw indices.wrong(Text.of("gltf.noSuchVertex", vertex, vertices));
                    }
                    return vertex;
                })
                .toArray();
    }

    private static float[] colours(JsonNode number, Accessors accessors, int count) {
        int width = number.exists() && accessors.width(number) == 4 ? 4 : 3;
        float[] stored = accessors.attribute(number, width, count);
        float[] rgba = new float[stored.length / width * 4];
        for (int i = 0; i < rgba.length; i++) {
            float value = i % 4 < width ? stored[i / 4 * width + i % 4] : 1;
            rgba[i] = i % 4 == 3 ? value : (float) GltfMaterials.forTheScreen(value);
        }
        return rgba;
    }

    /** Morphed, and then placed by its joints if it has any, and otherwise once by each of its places. */
    Model.Part posed(List<Mat4> places, double[] weights, List<Mat4> joints) {
        Mesh morphed = mesh.withPositions(morphed(mesh.positions(), Morph::positions, weights))
                .withNormals(morphed(mesh.normals(), Morph::normals, weights));
        Mesh placed = joints.isEmpty() || influences.isEmpty()
                ? MeshJoiner.joined(places.stream().map(morphed::placed).toList())
                : skinned(morphed, joints);
        return Model.Part.of(placed.trimmed(), material.rgb(), material.texture(), material.options());
    }

    private float[] morphed(float[] base, Function<Morph, FloatBuffer> part, double[] weights) {
        float[] sum = morphs.isEmpty() ? base : base.clone();
        for (int target = 0; target < Math.min(morphs.size(), weights.length); target++) {
            FloatBuffer change = part.apply(morphs.get(target));
            for (int i = 0; weights[target] != 0 && i < Math.min(sum.length, change.limit()); i++) {
                sum[i] += (float) (weights[target] * change.get(i));
            }
        }
        return sum;
    }

    private Mesh skinned(Mesh bound, List<Mat4> joints) {
        FloatList positions = new FloatList();
        FloatList normals = new FloatList();
        for (int vertex = 0; vertex < bound.vertexCount(); vertex++) {
            positions.add(blended(bound.vertex(vertex).asPoint(), vertex, joints));
            if (bound.normals().length > 0) {
                normals.add(blended(bound.normal(vertex).asDirection(), vertex, joints)
                        .unit());
            }
        }
        return bound.withPositions(positions.toArray()).withNormals(normals.toArray());
    }

    /** Weights should add up to 1, and often do not. A vertex with none follows the first joint. */
    private Vec3 blended(Vec4 vector, int vertex, List<Mat4> joints) {
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        for (Influences set : influences) {
            for (int i = 4 * vertex; i < 4 * vertex + 4; i++) {
                int joint = (int) set.joints().get(i);
                double weight = set.weights().get(i);
                if (weight > 0 && joint >= 0 && joint < joints.size()) {
                    sum = sum.plus(joints.get(joint).times(vector).xyz().times(weight));
                    total += weight;
                }
            }
        }
        return total > 0 ? sum.over(total) : joints.get(0).times(vector).xyz();
    }
}
