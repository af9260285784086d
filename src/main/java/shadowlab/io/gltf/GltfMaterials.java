package shadowlab.io.gltf;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.MaterialOptions;
import shadowlab.asset.Picture;
import shadowlab.asset.Texture;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.io.ReadLog;
import shadowlab.text.Text;

/** A glTF file's materials, as far as colour, holes and emission go. */
final class GltfMaterials {
    /** A blended surface that is less opaque than this is warned of. */
    private static final double NEARLY_SOLID = 0.9;

    private final GltfFile file;
    private final GltfTextures textures;
    private final Map<Picture, Double> mostAlpha = new HashMap<>();

    record Material(int rgb, @Nullable Texture texture, MaterialOptions options, TextureTransform placing) {
        float[] placed(float[] uvs) {
            float[] placed = new float[texture == null && options.emission().isEmpty() ? 0 : uvs.length];
            for (int i = 0; i < placed.length; i += 2) {
                Vec3 uv = placing.matrix().move(new Vec3(uvs[i], uvs[i + 1], 0));
                placed[i] = (float) uv.x();
                placed[i + 1] = (float) (1 - uv.y());
            }
            return placed;
        }
    }

    /** Which texture coordinates a texture uses, and the matrix that moves their (u, v, 0). */
    record TextureTransform(int uvSet, Mat4 matrix) {
        static TextureTransform of(JsonNode use) {
            JsonNode change = use.get("extensions").get("KHR_texture_transform");
            double[] offset = change.get("offset").numbers(0, 0);
            double[] scale = change.get("scale").numbers(1, 1);
            return new TextureTransform(
                    change.get("texCoord").count(use.get("texCoord").count(0)),
                    Mat4.translation(new Vec3(offset[0], offset[1], 0))
                            .times(Mat4.rotation(
                                    Vec3.Z,
                                    -Math.toDegrees(change.get("rotation").number(0))))
                            .times(Mat4.scaling(new Vec3(scale[0], scale[1], 1))));
        }
    }

    GltfMaterials(GltfFile file) {
        this.file = file;
        textures = new GltfTextures(file);
    }

    /** glTF's colours are in linear light. */
    static double forTheScreen(double linear) {
        return linear <= 0.0031308
                ? 12.92 * Math.max(0, linear)
                : 1.055 * Math.pow(Math.min(1, linear), 1 / 2.4) - 0.055;
    }

    /** The statistics are of the alpha of the primitive's vertices. */
    Material of(JsonNode primitive, DoubleSummaryStatistics vertexAlpha) {
        if (!primitive.get("material").exists()) {
            return new Material(
                    BuiltInModels.CLAY, null, MaterialOptions.SOLID, new TextureTransform(0, Mat4.IDENTITY));
        }
        JsonNode material = primitive.get("material").in(file.get("materials"));
        JsonNode older = material.get("extensions").get("KHR_materials_pbrSpecularGlossiness");
        JsonNode usual = material.get("pbrMetallicRoughness");
        double[] colour =
                (older.exists() ? older.get("diffuseFactor") : usual.get("baseColorFactor")).numbers(1, 1, 1, 1);
        JsonNode use = older.exists() ? older.get("diffuseTexture") : usual.get("baseColorTexture");
        TextureTransform placing = TextureTransform.of(use.optional().orElse(material.get("emissiveTexture")));
        boolean opaque =
                !Set.of("MASK", "BLEND").contains(material.get("alphaMode").text("OPAQUE"));
        Optional<Texture> texture = hasUvs(use, placing, primitive) ? textures.of(use, opaque) : Optional.empty();
        double cutoff = opaque
                ? 0
                : cutoff(
                        material,
                        colour[3]
                                * vertexAlpha.getMax()
                                * texture.map(this::mostAlpha).orElse(1.0));
        boolean holes = texture.isPresent() || colour[3] * vertexAlpha.getMin() < cutoff;
        MaterialOptions options = new MaterialOptions(
                colour[3],
                holes ? cutoff : 0,
                !material.get("extensions").get("KHR_materials_unlit").exists(),
                !material.get("doubleSided").isTrue(),
                emission(material, placing, primitive));
        return new Material(rgb(colour, 1), texture.orElse(null), options, placing);
    }

    /** A shadow is either cast or not, so a blended surface is cut out too, at half of its greatest alpha. */
    private static double cutoff(JsonNode material, double mostAlpha) {
        if (material.get("alphaMode").text("").equals("MASK")) {
            return material.get("alphaCutoff").number(MaterialOptions.USUAL_CUTOFF);
        }
        if (mostAlpha > 0 && mostAlpha < NEARLY_SOLID) {
            ReadLog.warn(material.wrong(Text.of("gltf.seeThrough")));
        }
        return mostAlpha > 0 ? mostAlpha / 2 : MaterialOptions.USUAL_CUTOFF;
    }

    private double mostAlpha(Texture texture) {
        return mostAlpha.computeIfAbsent(
                texture.picture(),
                picture -> Arrays.stream(picture.argb())
                                .map(texel -> texel >>> 24)
                                .max()
                                .orElse(255)
                        / 255.0);
    }

    private Optional<MaterialOptions.Emission> emission(
            JsonNode material, TextureTransform placing, JsonNode primitive) {
        JsonNode strength = material.get("extensions")
                .get("KHR_materials_emissive_strength")
                .get("emissiveStrength");
        int rgb = rgb(material.get("emissiveFactor").numbers(0, 0, 0), strength.number(1));
        JsonNode use = material.get("emissiveTexture");
        if (rgb == 0 || !use.exists()) {
            return Optional.of(new MaterialOptions.Emission(rgb, null)).filter(it -> rgb != 0);
        }
        if (!TextureTransform.of(use).equals(placing)) {
            ReadLog.warn(use.wrong(Text.of("gltf.otherPlacing")));
            return Optional.empty();
        }
        return hasUvs(use, placing, primitive)
                ? textures.of(use, true).map(texture -> new MaterialOptions.Emission(rgb, texture))
                : Optional.empty();
    }

    private static boolean hasUvs(JsonNode use, TextureTransform placing, JsonNode primitive) {
        boolean present =
                primitive.get("attributes").get("TEXCOORD_" + placing.uvSet()).exists();
        if (use.exists() && !present) {
            ReadLog.warn(use.wrong(Text.of("gltf.noUvs")));
        }
        return present;
    }

    private static int rgb(double[] linear, double strength) {
        return Arrays.stream(linear, 0, 3)
                .mapToInt(part -> (int) Math.round(255 * forTheScreen(strength * part)))
                .reduce(0, (sum, next) -> sum << 8 | next);
    }
}
