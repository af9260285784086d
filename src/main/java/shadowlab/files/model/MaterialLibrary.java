package shadowlab.files.model;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.asset.Texture;
import shadowlab.asset.Wrap;
import shadowlab.files.Assets;
import shadowlab.files.BadInput;
import shadowlab.files.Place;
import shadowlab.files.Source;
import shadowlab.geometry.Mesh;
import shadowlab.scene.parameter.Rule;

/** The materials in an OBJ file's MTL files. Whatever is wrong with them is a warning, and the shape still loads. */
final class MaterialLibrary {
    private static final int MOST_MEGABYTES = 16;

    /** A texture's line may begin with options, each followed by numbers or by one word. */
    private static final Pattern OPTION = Pattern.compile(
            "-(?:(?:imfchan|type|colorspace)\\s+\\w+|(\\w+)((?:\\s+(?:on|off|[-+]?[\\d.,]+(?:e[-+]?\\d+)?)(?=\\s)){1,3}))\\s+");

    private final Source model;
    private final Map<String, Map<String, Entry>> materials = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Source> read = new HashSet<>();

    /** What follows a keyword. */
    private record Entry(String text, Place place) {}

    private record Mapping(Picture picture, Map<String, double[]> options) {
        double option(String name, int index, double usual) {
            double[] numbers = options.getOrDefault(name, new double[0]);
            return index < numbers.length ? numbers[index] : usual;
        }
    }

    MaterialLibrary(Source model) {
        this.model = model;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A space may be within a name, or between two. */
    void add(String names, Place place) {
        for (String name : names.split("(?i)(?<=\\.mtl\"?)\\s+", -1)) {
            Source file = find(unquoted(name), model);
            // A model and its materials are often renamed together, and the line is not.
            Source twin = model.neighbour(model.fileName().replaceFirst("\\.[^.]*$", ".mtl"));
            if (file.exists() || twin.exists()) {
                readFile(file.exists() ? file : twin);
            } else {
                warnings.add(place.error("there is no material file '" + unquoted(name) + "', so the model is plain")
                        .text());
            }
        }
    }

    private void readFile(Source file) {
        try {
            Map<String, Entry> material = new HashMap<>();
            for (Statements line = new Statements(file, read.add(file) ? file.text(MOST_MEGABYTES) : "", 0.1, 0.1);
                    line.next(); ) {
                String keyword = line.keyword();
                if (keyword.equals("newmtl")) {
                    material = materials.computeIfAbsent(line.rest(), name -> new HashMap<>());
                } else {
                    material.put(keyword, new Entry(line.rest(), line.place()));
                }
            }
        } catch (BadInput unreadable) {
            warnings.add(unreadable.text());
        }
    }

    /** Some programs write a black Kd beside a texture or vertex colours, so it counts only where there are neither. */
    Model.Part dress(String name, Mesh mesh) {
        if (!name.isEmpty() && !read.isEmpty() && !materials.containsKey(name)) {
            warnings.add(model.name() + ": there is no material '" + name + "'");
        }
        Map<String, Entry> material = materials.getOrDefault(name, Map.of());
        Optional<Mapping> colour = mesh.uvs().length == 0 ? Optional.empty() : mapping(material.get("map_kd"));
        Optional<Mapping> opacity = mesh.uvs().length == 0 ? Optional.empty() : mapping(material.get("map_d"));
        int rgb = colour.isPresent() || mesh.colours().length > 0 ? 0xffffff : rgb(material.get("kd"));
        return colour.or(() -> opacity)
                .map(mapping -> {
                    Picture picture = opacity.map(mask -> masked(colour.map(Mapping::picture), mask.picture()))
                            .orElse(mapping.picture());
                    Texture texture =
                            new Texture(picture, Wrap.REPEAT, picture.hasHoles() ? Texture.USUAL_CUTOFF : 0, false);
                    return Model.Part.of(mesh.withUvs(moved(mesh.uvs(), mapping)), rgb, texture);
                })
                .orElseGet(() -> Model.Part.of(mesh, rgb, null));
    }

    private static int rgb(@Nullable Entry entry) {
        double[] parts = entry == null ? new double[0] : numbers(entry.text());
        return parts.length == 0
                ? BuiltInModels.CLAY
                : IntStream.range(0, 3)
                        .map(i ->
                                (int) Math.round(255 * Math.max(0, Math.min(1, parts[Math.min(i, parts.length - 1)]))))
                        .reduce(0, (sum, next) -> sum << 8 | next);
    }

    private static double[] numbers(String words) {
        return Arrays.stream(words.strip().split("\\s+", -1))
                .flatMapToDouble(word -> Statements.parse(word).stream())
                .filter(value -> Math.abs(value) <= Rule.LARGEST)
                .toArray();
    }

    private Optional<Mapping> mapping(@Nullable Entry entry) {
        if (entry == null || entry.text().isEmpty()) {
            return Optional.empty();
        }
        Map<String, double[]> options = new HashMap<>();
        int start = 0;
        for (Matcher option = OPTION.matcher(entry.text());
                option.region(start, entry.text().length()).lookingAt();
                start = option.end()) {
            options.put(String.valueOf(option.group(1)), numbers(String.valueOf(option.group(2))));
        }
        String name = unquoted(entry.text().substring(start));
        Source file = find(name, entry.place().source());
        try {
            if (!file.exists()) {
                throw entry.place().error("there is no texture '" + name + "', so that part is plain");
            }
            return Optional.of(new Mapping(Assets.picture(file), options));
        } catch (BadInput unreadable) {
            warnings.add(unreadable.text());
            return Optional.empty();
        }
    }

    /** Downloads often put all files in one folder, or the pictures in one of their own. */
    private Source find(String name, Source from) {
        String bare = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return Stream.of(name, bare, "textures/" + bare, "../textures/" + bare)
                .flatMap(path -> Stream.of(from.neighbour(path), model.neighbour(path)))
                .filter(Source::exists)
                .findFirst()
                .orElse(from.neighbour(name));
    }

    private static String unquoted(String name) {
        return name.replaceFirst("^\"(.*)\"$", "$1");
    }

    private static float[] moved(float[] uvs, Mapping mapping) {
        float[] moved = new float[uvs.length];
        for (int i = 0; i < uvs.length; i++) {
            moved[i] = (float) (uvs[i] * mapping.option("s", i % 2, 1) + mapping.option("o", i % 2, 0));
        }
        return moved;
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
            int alpha = mask.pixels()
                                    .getRGB(
                                            i % width * mask.pixels().getWidth() / width,
                                            row * mask.pixels().getHeight() / height)
                            >>> shift
                    & 255;
            return alpha << 24 | (colour.isPresent() ? rgb[i] & 0xffffff : 0xffffff);
        });
        return new Picture(mask.origin(), () -> joined);
    }
}
