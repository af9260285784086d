package shadowlab.io.gltf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import shadowlab.text.Text;

/** Finds what a glTF file holds that is not drawn. */
final class IgnoredContent {
    private static final Pattern USED = Pattern.compile(
            "KHR_(materials_(pbrSpecularGlossiness|unlit|emissive_strength)|texture_transform|mesh_quantization|xmp.*)|EXT_(texture_webp|mesh_gpu_instancing)");

    private IgnoredContent() {}

    static List<String> in(GltfFile file) {
        List<JsonNode> materials = file.get("materials").items();
        Map<String, Boolean> held = new LinkedHashMap<>();
        held.put(
                Text.of("leftOut.pointsAndLines"),
                file.get("meshes").items().stream()
                        .flatMap(mesh -> mesh.get("primitives").items().stream())
                        .anyMatch(primitive -> primitive.get("mode").count(Primitive.TRIANGLES) < Primitive.TRIANGLES));
        held.put(Text.of("leftOut.scenes"), file.get("scenes").size() > 1);
        held.put(Text.of("leftOut.cameras"), file.get("cameras").size() > 0);
        held.put(
                Text.of("leftOut.normalMaps"),
                materials.stream().anyMatch(it -> it.get("normalTexture").exists()));
        held.put(
                Text.of("leftOut.occlusionMaps"),
                materials.stream().anyMatch(it -> it.get("occlusionTexture").exists()));
        held.put(
                Text.of("leftOut.metalMaps"),
                materials.stream()
                        .anyMatch(it -> it.get("pbrMetallicRoughness")
                                .get("metallicRoughnessTexture")
                                .exists()));
        file.get("extensionsUsed")
                .items()
                .forEach(name ->
                        held.put(name.text(""), !USED.matcher(name.text("")).matches()));
        held.values().removeIf(isHeld -> !isHeld);
        return List.copyOf(held.keySet());
    }
}
