package shadowlab.files.gltf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Origin;
import shadowlab.asset.Picture;
import shadowlab.asset.Texture;
import shadowlab.asset.Wrap;
import shadowlab.files.BadInput;
import shadowlab.files.PictureReader;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;

/** A glTF file's materials, as far as colour and holes go. A texture that cannot be read is a warning. */
final class Looks {
    private static final int CLAMP_TO_EDGE = 33_071;

    private final GltfFile file;
    private final Map<Integer, Optional<Picture>> pictures = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The matrix takes the stored (u, v, 0) to this program's, whose v runs upwards. */
    record Look(int rgb, @Nullable Texture texture, int uvSet, Mat4 uvMatrix) {
        float[] placed(float[] uvs) {
            float[] placed = new float[texture == null ? 0 : uvs.length];
            for (int i = 0; i < placed.length; i += 2) {
                Vec3 uv = uvMatrix.move(new Vec3(uvs[i], uvs[i + 1], 0));
                placed[i] = (float) uv.x();
                placed[i + 1] = (float) (1 - uv.y());
            }
            return placed;
        }
    }

    Looks(GltfFile file) {
        this.file = file;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** glTF's colours are in linear light. */
    static double forTheScreen(double linear) {
        return linear <= 0.0031308
                ? 12.92 * Math.max(0, linear)
                : 1.055 * Math.pow(Math.min(1, linear), 1 / 2.4) - 0.055;
    }

    Look of(Json number) {
        if (!number.exists()) {
            return new Look(BuiltInModels.CLAY, null, 0, Mat4.IDENTITY);
        }
        Json material = number.in(file.get("materials"));
        Json older = material.get("extensions").get("KHR_materials_pbrSpecularGlossiness");
        Json usual = material.get("pbrMetallicRoughness");
        double[] colour =
                (older.exists() ? older.get("diffuseFactor") : usual.get("baseColorFactor")).numbers(1, 1, 1, 1);
        Json use = older.exists() ? older.get("diffuseTexture") : usual.get("baseColorTexture");
        Json change = use.get("extensions").get("KHR_texture_transform");
        int rgb = Arrays.stream(colour, 0, 3)
                .mapToInt(part -> (int) Math.round(255 * forTheScreen(part)))
                .reduce(0, (sum, next) -> sum << 8 | next);
        return new Look(
                rgb,
                use.optional().flatMap(it -> texture(it, material)).orElse(null),
                change.get("texCoord").count(use.get("texCoord").count(0)),
                uvMatrix(change));
    }

    private static Mat4 uvMatrix(Json change) {
        double[] offset = change.get("offset").numbers(0, 0);
        double[] scale = change.get("scale").numbers(1, 1);
        return Mat4.translation(new Vec3(offset[0], offset[1], 0))
                .times(Mat4.rotation(
                        Vec3.Z, -Math.toDegrees(change.get("rotation").number(0))))
                .times(Mat4.scaling(new Vec3(scale[0], scale[1], 1)));
    }

    /** A shadow is either cast or not, so a blended texture is cut out too. */
    private Optional<Texture> texture(Json use, Json material) {
        Json texture = use.get("index").in(file.get("textures"));
        boolean clamps = texture.get("sampler")
                .optional()
                .filter(sampler -> sampler.in(file.get("samplers")).get("wrapS").count(0) == CLAMP_TO_EDGE)
                .isPresent();
        double cutoff =
                switch (material.get("alphaMode").text("OPAQUE")) {
                    case "MASK" -> material.get("alphaCutoff").number(Texture.USUAL_CUTOFF);
                    case "BLEND" -> Texture.USUAL_CUTOFF;
                    default -> 0;
                };
        if (!texture.get("source").exists()) {
            warnings.add(texture.wrong("has no PNG or JPEG picture, so that part is plain")
                    .text());
            return Optional.empty();
        }
        return pictures.computeIfAbsent(texture.get("source").indexIn(file.get("images")), this::picture)
                .map(picture -> new Texture(
                        cutoff > 0 ? picture : picture.opaque(), clamps ? Wrap.CLAMP : Wrap.REPEAT, cutoff, false));
    }

    private Optional<Picture> picture(int index) {
        Json image = file.get("images").item(index);
        try {
            byte[] bytes = image.get("uri").exists()
                    ? file.fetch(image.get("uri"))
                    : GltfFile.bytesOf(file.view(image.get("bufferView")));
            return Optional.of(PictureReader.of(
                    Origin.builtIn(image.path()), bytes, image.source().name() + ": " + image.path()));
        } catch (BadInput unreadable) {
            warnings.add(unreadable.text());
            return Optional.empty();
        }
    }
}
