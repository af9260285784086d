package shadowlab.io.model;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.MaterialOptions;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.asset.Texture;
import shadowlab.error.BadInput;
import shadowlab.geometry.Mesh;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.TextDecoder;
import shadowlab.io.scene.AssetCache;
import shadowlab.text.Text;

/** The materials in an OBJ file's MTL files. Whatever is wrong with them is a warning, and the shape still loads. */
final class MaterialLibrary {
    private static final int MOST_MEGABYTES = 16;
    private static final Pattern UNUSED_MAP = Pattern.compile("map_(?!(kd|ka|ke|d)$).*|bump|norm|disp|decal|refl");

    private final Source model;
    private final Map<String, Map<String, Entry>> materials = new HashMap<>();
    private final Map<Source, Picture> pictures = new HashMap<>();
    private final Set<Source> read = new HashSet<>();
    private boolean named;
    private boolean hidesClearParts;

    /** What follows a keyword. */
    private record Entry(String text, SourceLine place) {}

    private record Mapping(Picture picture, TextureMap map) {}

    MaterialLibrary(Source model) {
        this.model = model;
    }

    /** A space may be within a name, or between two. */
    void add(String names, SourceLine place) {
        named = true;
        for (String name : names.split("(?i)(?<=\\.mtl\"?)\\s+", -1)) {
            Source file = find(TextureMap.unquoted(name), model);
            if (file.exists() || twin().exists()) {
                readFile(file.exists() ? file : twin());
            } else {
                ReadLog.warn(file.missing(place.error(Text.of("obj.noMaterialFile", TextureMap.unquoted(name)))));
            }
        }
    }

    /** Once it is known which materials the faces use. */
    void prepare(Set<String> used) {
        if (!named && !used.equals(Set.of(""))) {
            if (twin().exists()) {
                readFile(twin());
            } else {
                ReadLog.warn(model, Text.of("obj.noMtllib"));
            }
        }
        // Some programs write d 0 to mean solid, and no one makes a model that cannot be seen.
        hidesClearParts = used.stream().anyMatch(name -> dissolve(material(name)) > 0);
        ReadLog.leftOut(
                model,
                used.stream()
                        .flatMap(name -> material(name).keySet().stream())
                        .filter(UNUSED_MAP.asMatchPredicate())
                        .distinct()
                        .sorted()
                        .map(keyword -> Text.of("leftOut.materialMap", keyword))
                        .toList());
    }

    /** A model and its materials are often renamed together, and the line that names them is not. */
    private Source twin() {
        return model.neighbour(model.fileName().replaceFirst("\\.[^.]*$", ".mtl"));
    }

    private Map<String, Entry> material(String name) {
        return TextDecoder.spellings(name)
                .map(materials::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Map.of());
    }

    private void readFile(Source file) {
        try {
            Map<String, Entry> material = new HashMap<>();
            for (StatementScanner line = new StatementScanner(
                            file, read.add(file) ? StatementScanner.textOf(file, MOST_MEGABYTES) : "", 0.1, 0.1);
                    line.next(); ) {
                String keyword = line.keyword();
                if (keyword.equals("newmtl")) {
                    material = materials.computeIfAbsent(line.rest(), name -> new HashMap<>());
                } else {
                    material.put(keyword, new Entry(line.rest(), line.place()));
                }
            }
        } catch (BadInput unreadable) {
            ReadLog.warn(unreadable);
        }
    }

    /** Some programs write a black Kd beside a texture or vertex colours, so it counts only where there are neither. */
    Model.Part dress(String name, Mesh mesh) {
        Map<String, Entry> material = material(name);
        if (!name.isEmpty() && !read.isEmpty() && material.isEmpty() && !materials.containsKey(name)) {
            ReadLog.warn(model, Text.of("obj.noMaterial", name));
        }
        Optional<Mapping> colour = mapping(material.get("map_kd"), mesh);
        Optional<Mapping> opacity = mapping(material.get("map_d"), mesh);
        Optional<Mapping> glow = mapping(material.get("map_ke"), mesh);
        Optional<Texture> texture = colour.or(() -> opacity)
                .map(first -> Texture.of(
                        opacity.map(mask -> masked(colour.map(Mapping::picture), mask.picture()))
                                .orElse(first.picture()),
                        first.map().wrap()));
        boolean hidden = opacity.isEmpty() && isHidden(name, material);
        boolean holes = hidden || texture.filter(it -> it.picture().hasHoles()).isPresent();
        return Model.Part.of(
                colour.or(() -> opacity)
                        .or(() -> glow)
                        .map(first -> mesh.withUvs(first.map().moved(mesh.uvs())))
                        .orElse(mesh),
                colour.isPresent() || mesh.colours().length > 0
                        ? 0xffffff
                        : rgb(material.get("kd"), BuiltInModels.CLAY),
                texture.orElse(null),
                new MaterialOptions(
                        hidden ? 0 : 1,
                        holes ? MaterialOptions.USUAL_CUTOFF : 0,
                        true,
                        false,
                        emission(material, glow)));
    }

    private boolean isHidden(String name, Map<String, Entry> material) {
        boolean hidden = hidesClearParts && dissolve(material) == 0;
        if (hidden || dissolve(material) < 1 || (!material.containsKey("d") && first(material.get("tr"), 0) > 0)) {
            ReadLog.warn(model, Text.of(hidden ? "obj.clear" : "obj.seeThrough", name));
        }
        return hidden;
    }

    private static Optional<MaterialOptions.Emission> emission(Map<String, Entry> material, Optional<Mapping> glow) {
        int rgb = rgb(material.get("ke"), 0);
        return material.containsKey("map_ke")
                ? glow.map(it -> new MaterialOptions.Emission(
                        rgb == 0 ? 0xffffff : rgb,
                        Texture.of(it.picture(), it.map().wrap())))
                : Optional.of(new MaterialOptions.Emission(rgb, null)).filter(it -> rgb != 0);
    }

    private static double dissolve(Map<String, Entry> material) {
        return first(material.get("d"), 1);
    }

    private static double first(@Nullable Entry entry, double usual) {
        return entry == null
                ? usual
                : Arrays.stream(StatementScanner.numbersIn(entry.text()))
                        .findFirst()
                        .orElse(usual);
    }

    private static int rgb(@Nullable Entry entry, int usual) {
        double[] parts = entry == null ? new double[0] : StatementScanner.numbersIn(entry.text());
        return parts.length == 0
                ? usual
                : IntStream.range(0, 3)
                        .map(i ->
                                (int) Math.round(255 * Math.max(0, Math.min(1, parts[Math.min(i, parts.length - 1)]))))
                        .reduce(0, (sum, next) -> sum << 8 | next);
    }

    private Optional<Mapping> mapping(@Nullable Entry entry, Mesh mesh) {
        if (entry == null || entry.text().isEmpty()) {
            return Optional.empty();
        }
        TextureMap map = TextureMap.parse(entry.text());
        Source file = find(map.name(), entry.place().source());
        try {
            if (mesh.uvs().length == 0) {
                throw entry.place().error(Text.of("obj.noUvs"));
            }
            if (!file.exists()) {
                throw file.missing(entry.place().error(Text.of("obj.noTexture", map.name())));
            }
            return Optional.of(new Mapping(pictures.computeIfAbsent(file, AssetCache::picture), map));
        } catch (BadInput unreadable) {
            ReadLog.warn(unreadable);
            return Optional.empty();
        }
    }

    /** Downloads often put all files in one folder, or the pictures in one of their own. */
    private Source find(String name, Source from) {
        Stream<String> elsewhere = TextDecoder.spellings(name)
                .map(path -> path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1))
                .flatMap(bare -> Stream.of(bare, "textures/" + bare, "../textures/" + bare));
        return Stream.concat(Stream.of(name), elsewhere)
                .flatMap(path -> Stream.of(from.neighbour(path), model.neighbour(path)))
                .filter(Source::exists)
                .findFirst()
                .orElse(from.neighbour(name));
    }

    /** The mask gives the alpha: by its own if it has holes, and otherwise by its brightness. */
    private static Picture masked(Optional<Picture> colour, Picture mask) {
        if (colour.equals(Optional.of(mask))) {
            return mask;
        }
        BufferedImage size = colour.orElse(mask).pixels();
        int width = size.getWidth();
        int height = size.getHeight();
        int shift = mask.hasHoles() ? 24 : 8;
        BufferedImage joined = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int[] rgb = colour.orElse(mask).argb();
        Arrays.setAll(Picture.argbOf(joined), i -> {
            int row = i / width;
            BufferedImage pixels = mask.pixels();
            int alpha =
                    pixels.getRGB(i % width * pixels.getWidth() / width, row * pixels.getHeight() / height) >>> shift
                            & 255;
            return alpha << 24 | (colour.isPresent() ? rgb[i] & 0xffffff : 0xffffff);
        });
        return new Picture(mask.origin(), () -> joined);
    }
}
