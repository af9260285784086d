package shadowlab.io.gltf;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import shadowlab.asset.Picture;
import shadowlab.asset.Texture;
import shadowlab.asset.Wrap;
import shadowlab.error.BadInput;
import shadowlab.io.ReadLog;
import shadowlab.io.image.PictureReader;
import shadowlab.text.Text;

/** A glTF file's textures. One that cannot be read is a warning. */
final class GltfTextures {
    private static final int NEAREST = 9728;
    private static final Map<Integer, Wrap> WRAPS = Map.of(33_071, Wrap.CLAMP, 33_648, Wrap.MIRROR);

    private final GltfFile file;
    private final Map<Image, Optional<Picture>> pictures = new HashMap<>();

    private record Image(int index, boolean opaque) {}

    GltfTextures(GltfFile file) {
        this.file = file;
    }

    /** The one that a material's entry refers to, if there is such an entry. */
    Optional<Texture> of(JsonNode use, boolean opaque) {
        if (!use.exists()) {
            return Optional.empty();
        }
        JsonNode texture = use.get("index").in(file.get("textures"));
        JsonNode source = texture.get("source")
                .optional()
                .orElse(texture.get("extensions").get("EXT_texture_webp").get("source"));
        if (!source.exists()) {
            ReadLog.warn(texture.wrong(Text.of("gltf.noPicture")));
            return Optional.empty();
        }
        JsonNode sampler = texture.get("sampler").exists()
                ? texture.get("sampler").in(file.get("samplers"))
                : texture.get("sampler");
        return pictures.computeIfAbsent(new Image(source.indexIn(file.get("images")), opaque), this::picture)
                .map(picture -> new Texture(
                        picture,
                        wrap(sampler.get("wrapS")),
                        wrap(sampler.get("wrapT")),
                        sampler.get("magFilter").count(0) == NEAREST));
    }

    private static Wrap wrap(JsonNode mode) {
        return WRAPS.getOrDefault(mode.count(0), Wrap.REPEAT);
    }

    private Optional<Picture> picture(Image wanted) {
        JsonNode image = file.get("images").item(wanted.index());
        try {
            byte[] bytes = image.get("uri").exists()
                    ? file.fetch(image.get("uri"))
                    : GltfFile.bytesOf(file.view(image.get("bufferView")));
            return Optional.of(
                    PictureReader.asStored(bytes, image.source().name() + ": " + image.path(), wanted.opaque()));
        } catch (BadInput unreadable) {
            ReadLog.warn(unreadable);
            return Optional.empty();
        }
    }
}
