package shadowlab.io.scene;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;
import shadowlab.error.ErrorCollector;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;
import shadowlab.registry.Conflicts;
import shadowlab.registry.Techniques;
import shadowlab.scene.Conflict;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.SpiralPlacement;
import shadowlab.scene.parameter.ObjectParameters;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.scene.parameter.ProjectorParameters;
import shadowlab.text.Text;

/** Reads scene files, and the changes that a lesson's step makes to its scene, which are written the same way. */
public final class SceneReader {
    static final int FORMAT = 1;
    private static final int MOST_MEGABYTES = 1;

    /** An effect file stands for a default scene that is drawn with it. */
    public static Scene read(Source source) {
        return EffectReader.isEffect(source)
                ? EffectReader.onDefaultScene(source)
                : read(source.text(MOST_MEGABYTES), source);
    }

    static Scene read(String text, Source source) {
        Yaml file = Yaml.parse(text, Text.of("scene.name"), new SourceLine(source, 1));
        file.requireFormat(FORMAT);
        if (file.find("projector").isPresent() && file.find("projectors").isPresent()) {
            throw file.get("projectors").error(Text.of("scene.notBoth", "projector", "projectors"));
        }
        Scene scene = new SceneReader().change(Techniques.standardScene(), file);
        if (file.find("effect").isPresent() && file.find("technique").isEmpty()) {
            scene = scene.withTechnique(Techniques.CUSTOM);
        }
        // An object carries a probe that sits on it, but a file that says nothing of the probe means the default.
        boolean placesProbe =
                file.entries().stream().anyMatch(entry -> lower(entry).startsWith("probe"));
        return placesProbe ? scene : scene.withProbe(Techniques.standardScene().probe());
    }

    /** The line of a scene file that a complaint about one of its parts should name. */
    public static SourceLine placeOf(String part, Source source) {
        return entryFor(part, parse(source)).place();
    }

    private static Yaml parse(Source source) {
        return Yaml.parse(source.text(MOST_MEGABYTES), Text.of("scene.name"), new SourceLine(source, 1));
    }

    /** The scene with a map of changes applied: lists and the effect first, the probe and the uniforms last. */
    public Scene change(Scene start, Yaml changes) {
        Scene scene = applyEach(
                changes.entries().stream()
                        .sorted(Comparator.comparingInt(SceneReader::turn))
                        .toList(),
                start,
                this::applyTop);
        Optional<Conflict> conflict = Conflicts.in(scene);
        if (conflict.isPresent()) {
            throw entryFor(conflict.get().part(), changes).error(conflict.get().cause());
        }
        return scene;
    }

    private Scene applyTop(Scene scene, Yaml entry) {
        return switch (lower(entry)) {
            case "format" -> scene;
            case "objects" -> withObjects(scene, entry).withProbe(scene.probe());
            case "projectors" -> withProjectors(scene, entry);
            case "projector" ->
                apply(
                        entry,
                        "",
                        scene.projectors().isEmpty() ? scene.withProjectors(List.of(Projector.DEFAULT)) : scene);
            case "effect" -> EffectReader.withEffect(scene, entry);
            case "uniforms" -> EffectReader.withUniforms(scene, "", entry);
            default ->
                lower(entry).startsWith(Parameter.OWN)
                        ? EffectReader.withUniforms(scene, entry.key().substring(Parameter.OWN.length()), entry)
                        : apply(entry, "", scene);
        };
    }

    /** A change that fails is passed over until the others have been tried. */
    private static <T> Scene applyEach(List<T> changes, Scene start, BiFunction<Scene, T, Scene> change) {
        ErrorCollector problems = new ErrorCollector();
        Scene scene = start;
        for (T each : changes) {
            Scene before = scene;
            scene = problems.attempt(() -> change.apply(before, each)).orElse(before);
        }
        problems.throwIfAny();
        return scene;
    }

    private static String lower(Yaml entry) {
        return entry.key().toLowerCase(Locale.ROOT);
    }

    private static int turn(Yaml entry) {
        if (lower(entry).startsWith("probe") || lower(entry).startsWith("uniforms")) {
            return 2;
        }
        return Set.of("objects", "projectors", "effect").contains(lower(entry)) ? 0 : 1;
    }

    /** The entry that is most to blame for a part of the scene, such as {@code projectors.2}. */
    private static Yaml entryFor(String part, Yaml changes) {
        List<Yaml> listed = part.contains(".") ? changes.itemsOf(part.replaceFirst("\\..*", "")) : List.of();
        if (!listed.isEmpty()) {
            return listed.get(Math.min(listed.size(), Integer.parseInt(part.replaceFirst(".*\\.", ""))) - 1);
        }
        String group = part.replaceFirst("s\\.\\d+", "");
        return changes.entries().stream()
                .filter(entry -> lower(entry).startsWith(group.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(changes);
    }

    private static Scene apply(Yaml entry, String prefix, Scene scene) {
        return ParameterValue.applyAll(SettingsReader.read(entry, prefix, scene), scene);
    }

    private Scene withObjects(Scene start, Yaml list) {
        List<Yaml> items = atMost(SpiralPlacement.MOST_OBJECTS, list);
        ErrorCollector problems = new ErrorCollector();
        List<SceneObject> objects = items.stream()
                .map(item -> item.find("model")
                        .flatMap(name -> problems.attempt(() -> model(name)))
                        .map(SceneObject::of)
                        .orElseGet(SceneObject::standard))
                .toList();
        Scene scene = problems.require(() -> withMembers(
                start.withObjects(objects),
                items,
                (index, entry) ->
                        entry.hasKey("model") ? Optional.empty() : Optional.of(new ObjectParameters(index).name(""))));
        problems.throwIfAny();
        return scene;
    }

    private static Scene withProjectors(Scene start, Yaml list) {
        List<Yaml> items = atMost(SpiralPlacement.MOST_PROJECTORS, list);
        return withMembers(
                start.withProjectors(Collections.nCopies(items.size(), Projector.DEFAULT)),
                items,
                (index, entry) -> Optional.of(new ProjectorParameters(index).name("")));
    }

    /** Applies the keys of a list's items, each under the prefix that it is given. One with none is passed over. */
    private static Scene withMembers(
            Scene start, List<Yaml> items, BiFunction<Integer, Yaml, Optional<String>> prefix) {
        return applyEach(
                IntStream.range(0, items.size()).boxed().toList(),
                start,
                (scene, index) -> applyEach(
                        items.get(index).entries(),
                        scene,
                        (inner, entry) -> prefix.apply(index, entry)
                                .map(name -> apply(entry, name, inner))
                                .orElse(inner)));
    }

    private static List<Yaml> atMost(int limit, Yaml list) {
        if (list.items().size() > limit) {
            throw list.wrong(Text.of("scene.tooManyItems", limit));
        }
        return list.items();
    }

    private Model model(Yaml name) {
        return SettingsReader.named(name, "model", BuiltInModels.ALL, AssetCache::model);
    }
}
