package shadowlab.io.gltf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import shadowlab.asset.Model;
import shadowlab.collections.Lists;
import shadowlab.error.BadInput;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.io.HeapBudget;
import shadowlab.io.Limits;
import shadowlab.io.LoadProgress;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.model.OriginOffset;
import shadowlab.scene.parameter.Constraint;
import shadowlab.text.Text;

/** Reads the default scene of a glTF or GLB file as one model, with its animations. */
public final class GltfReader {
    private final GltfFile file;
    private final Accessors accessors;
    private final GltfMaterials materials;
    private final NodeTree nodeTree;
    private final Map<String, Primitive> primitives = new HashMap<>();

    /** A node that bends a mesh, and the inverse of where it was when the mesh was bound to it. */
    private record Joint(int node, Mat4 unbind) {}

    private record PrimitiveUse(int node, JsonNode primitive) {}

    private record Instance(int node, Primitive primitive, List<Mat4> copies, List<Joint> joints) {
        Model.Part in(NodeTree.Pose pose, Vec3 offset) {
            IntFunction<Mat4> matrix = index ->
                    Mat4.translation(offset.negated()).times(pose.matrices().get(index));
            return primitive.posed(
                    copies.stream().map(matrix.apply(node)::times).toList(),
                    pose.weights().get(node),
                    joints.stream()
                            .map(joint -> matrix.apply(joint.node()).times(joint.unbind()))
                            .toList());
        }

        /** Roughly where it is, in the file's own coordinates. */
        Vec3 sample(NodeTree.Pose pose) {
            Mat4 matrix = joints.isEmpty()
                    ? pose.matrices().get(node).times(copies.get(0))
                    : pose.matrices()
                            .get(joints.get(0).node())
                            .times(joints.get(0).unbind());
            return matrix.move(primitive.mesh().corner(0, 0));
        }
    }

    private GltfReader(Source source) {
        file = GltfFile.open(source);
        accessors = new Accessors(file);
        materials = new GltfMaterials(file);
        nodeTree = new NodeTree(file);
    }

    public static Model read(Source source) {
        Model model = new GltfReader(source).model(source);
        if (!model.vertices().allMatch(vertex -> vertex.plus(model.offset()).length() <= Constraint.LARGEST)
                || !(model.bounds().size().length() <= Constraint.LARGEST)) {
            throw new BadInput(source.name(), Text.of("gltf.tooFar"));
        }
        return model;
    }

    private Model model(Source source) {
        List<Instance> instances = sceneUses(source).stream()
                .map(this::instance)
                .filter(instance -> instance.primitive().mesh().triangleCount() > 0)
                .toList();
        if (instances.isEmpty()) {
            throw new BadInput(source.name(), Text.of("gltf.noSurfaces"));
        }
        ReadLog.leftOut(source, IgnoredContent.in(file));
        NodeTree.Pose rest = nodeTree.atRest();
        Vec3 offset = OriginOffset.offsetOf(instances.stream()
                .limit(OriginOffset.SAMPLES)
                .map(it -> it.sample(rest))
                .toList());
        return new Model(
                source.origin(),
                posed(instances, rest, offset),
                offset,
                animations(AnimationClip.choices(file, accessors), nodeTree, instances, offset));
    }

    /** It is static, so that the animations do not keep the file's bytes in memory. */
    private static List<Model.Animation> animations(
            List<AnimationClip> clips, NodeTree nodeTree, List<Instance> instances, Vec3 offset) {
        return clips.stream()
                .map(clip -> new Model.Animation(
                        clip.name(), clip.seconds(), seconds -> posed(instances, nodeTree.at(clip, seconds), offset)))
                .toList();
    }

    private static List<Model.Part> posed(List<Instance> instances, NodeTree.Pose pose, Vec3 offset) {
        return instances.stream().map(instance -> instance.in(pose, offset)).toList();
    }

    /** Some programs write an empty scene first, and make that the default. */
    private List<PrimitiveUse> sceneUses(Source source) {
        JsonNode scenes = file.get("scenes");
        List<JsonNode> ranked = Lists.concat(
                file.get("scene").optional().map(number -> number.in(scenes)).stream()
                        .toList(),
                scenes.items());
        for (JsonNode scene : ranked) {
            Set<Integer> roots = scene.get("nodes").items().stream()
                    .map(node -> node.indexIn(file.get("nodes")))
                    .collect(Collectors.toSet());
            List<PrimitiveUse> uses = roots.isEmpty() ? List.of() : uses(roots, source);
            if (!uses.isEmpty()) {
                if (!scene.path().equals(ranked.get(0).path())) {
                    ReadLog.warn(scene.wrong(Text.of("gltf.otherScene")));
                }
                return uses;
            }
        }
        return uses(Set.of(), source);
    }

    /** One mesh may be used by any number of nodes, so the limits hold for the sum. */
    private List<PrimitiveUse> uses(Set<Integer> roots, Source source) {
        List<PrimitiveUse> uses = new ArrayList<>();
        long triangles = 0;
        long vertices = 0;
        for (int node : nodeTree.below(roots)) {
            long copies = Instancing.of(file.get("nodes").item(node), accessors).count();
            for (JsonNode primitive : file.get("nodes")
                    .item(node)
                    .get("mesh")
                    .optional()
                    .map(mesh -> mesh.in(file.get("meshes")).get("primitives").items())
                    .orElse(List.of())) {
                long count = copies * Primitive.triangleCount(primitive, accessors);
                if (count > 0) {
                    uses.add(new PrimitiveUse(node, primitive));
                    triangles += count;
                    vertices +=
                            copies * accessors.count(primitive.get("attributes").get("POSITION"));
                }
                requireAtMost(Limits.TRIANGLES, triangles, "triangles", source);
                requireAtMost(10L * Limits.VERTICES, vertices, "uses-of-vertices", source);
                requireAtMost(Limits.PARTS, uses.size(), "parts", source);
            }
        }
        HeapBudget.require(Limits.BYTES_A_TRIANGLE * triangles, source);
        return uses;
    }

    private static void requireAtMost(long limit, long count, String things, Source source) {
        if (count > limit) {
            throw new BadInput(source.name(), Limits.exceeded(limit, things));
        }
    }

    private Instance instance(PrimitiveUse use) {
        LoadProgress.reached(0.5);
        return new Instance(
                use.node(),
                primitives.computeIfAbsent(
                        use.primitive().path(), path -> Primitive.read(use.primitive(), accessors, materials)),
                Instancing.of(file.get("nodes").item(use.node()), accessors).places(),
                file.get("nodes")
                        .item(use.node())
                        .get("skin")
                        .optional()
                        .map(skin -> joints(skin.in(file.get("skins"))))
                        .orElse(List.of()));
    }

    private List<Joint> joints(JsonNode skin) {
        List<JsonNode> nodes = skin.get("joints").items();
        float[] matrices = skin.get("inverseBindMatrices")
                .optional()
                .map(number -> accessors.floats(number, 16))
                .orElse(new float[0]);
        return Lists.generate(
                nodes.size(),
                joint -> new Joint(
                        nodes.get(joint).indexIn(file.get("nodes")),
                        16 * joint < matrices.length
                                ? NodeTree.byColumns(i -> matrices[16 * joint + i])
                                : Mat4.IDENTITY));
    }
}
