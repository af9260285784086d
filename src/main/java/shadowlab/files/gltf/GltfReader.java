package shadowlab.files.gltf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.asset.Model;
import shadowlab.files.BadInput;
import shadowlab.files.Limits;
import shadowlab.files.Loading;
import shadowlab.files.Source;
import shadowlab.geometry.Mat4;
import shadowlab.scene.parameter.Rule;

/** Reads the default scene of a glTF or GLB file as one model, with its first animation. */
public final class GltfReader {
    private final GltfFile file;
    private final Accessors accessors;
    private final Looks looks;
    private final Rig rig;
    private final Map<String, Primitive> primitives = new HashMap<>();

    /** A node that bends a mesh, and the inverse of where it was when the mesh was bound to it. */
    private record Joint(int node, Mat4 unbind) {}

    private record Use(int node, Json primitive) {}

    private record Instance(int node, Primitive primitive, List<Joint> joints) {
        Model.Part in(Rig.Pose pose) {
            return primitive.posed(
                    pose.matrices().get(node),
                    pose.weights().get(node),
                    joints.stream()
                            .map(joint -> pose.matrices().get(joint.node()).times(joint.unbind()))
                            .toList());
        }
    }

    private GltfReader(Source source) {
        file = GltfFile.open(source);
        accessors = new Accessors(file);
        looks = new Looks(file);
        rig = new Rig(file, accessors);
    }

    public static Model read(Source source) {
        GltfReader reader = new GltfReader(source);
        List<Instance> instances =
                reader.uses(source).stream().map(reader::instance).toList();
        Rig rig = reader.rig;
        List<Model.Part> parts = posed(instances, rig.atRest());
        Model model = new Model(
                source.origin(reader.looks.warnings()),
                parts,
                rig.isAnimated()
                        ? new Model.Animation(rig.seconds(), seconds -> posed(instances, rig.at(seconds)))
                        : null);
        if (!model.vertices().allMatch(vertex -> vertex.length() <= Rule.LARGEST)
                || !(model.bounds().size().length() <= Rule.LARGEST)) {
            throw new BadInput(source.name(), "its nodes move a vertex further out than 1e12");
        }
        return model;
    }

    private static List<Model.Part> posed(List<Instance> instances, Rig.Pose pose) {
        return instances.stream().map(instance -> instance.in(pose)).toList();
    }

    /** One mesh may be used by any number of nodes, so the limits hold for the sum. */
    private List<Use> uses(Source source) {
        List<Use> uses = new ArrayList<>();
        long triangles = 0;
        long vertices = 0;
        for (int node : rig.below(roots())) {
            for (Json primitive : file.get("nodes")
                    .item(node)
                    .get("mesh")
                    .optional()
                    .map(mesh -> mesh.in(file.get("meshes")).get("primitives").items())
                    .orElse(List.of())) {
                int count = Primitive.triangleCount(primitive, accessors);
                if (count > 0) {
                    uses.add(new Use(node, primitive));
                    triangles += count;
                    vertices += accessors.count(primitive.get("attributes").get("POSITION"));
                }
                requireAtMost(Limits.TRIANGLES, triangles, "triangles", source);
                requireAtMost(10L * Limits.VERTICES, vertices, "uses of vertices", source);
                requireAtMost(Limits.PARTS, uses.size(), "parts", source);
            }
        }
        if (uses.isEmpty()) {
            throw new BadInput(source.name(), "the file has no surfaces: its scene holds no triangles");
        }
        return uses;
    }

    private static void requireAtMost(long limit, long count, String things, Source source) {
        if (count > limit) {
            throw new BadInput(source.name(), Limits.exceeded(limit, things));
        }
    }

    private Set<Integer> roots() {
        Json scenes = file.get("scenes");
        return file
                .get("scene")
                .optional()
                .map(number -> number.in(scenes))
                .or(() -> scenes.items().stream().findFirst())
                .stream()
                .flatMap(scene -> scene.get("nodes").items().stream())
                .map(node -> node.indexIn(file.get("nodes")))
                .collect(Collectors.toSet());
    }

    private Instance instance(Use use) {
        Loading.reached(0.5);
        return new Instance(
                use.node(),
                primitives.computeIfAbsent(
                        use.primitive().path(), path -> Primitive.read(use.primitive(), accessors, looks)),
                file.get("nodes")
                        .item(use.node())
                        .get("skin")
                        .optional()
                        .map(skin -> joints(skin.in(file.get("skins"))))
                        .orElse(List.of()));
    }

    private List<Joint> joints(Json skin) {
        List<Json> nodes = skin.get("joints").items();
        float[] matrices = skin.get("inverseBindMatrices")
                .optional()
                .map(number -> accessors.floats(number, 16))
                .orElse(new float[0]);
        return IntStream.range(0, nodes.size())
                .mapToObj(joint -> new Joint(
                        nodes.get(joint).indexIn(file.get("nodes")),
                        16 * joint < matrices.length ? Rig.byColumns(i -> matrices[16 * joint + i]) : Mat4.IDENTITY))
                .toList();
    }
}
