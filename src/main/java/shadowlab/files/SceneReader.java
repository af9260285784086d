package shadowlab.files;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;
import shadowlab.scene.Crowd;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.ObjectParameters;
import shadowlab.scene.parameter.ProjectorParameters;
import shadowlab.scene.parameter.Setting;

/** Reads scene files, and the changes that a lesson's step makes to its scene, which are written the same way. */
public final class SceneReader {
    static final int FORMAT = 1;
    private static final int MOST_MEGABYTES = 1;

    public static Scene read(Source source) {
        return read(source.text(MOST_MEGABYTES), source);
    }

    static Scene read(String text, Source source) {
        Yaml file = Yaml.parse(text, "the scene", new Place(source, 1));
        file.requireFormat(FORMAT);
        if (file.find("projector").isPresent() && file.find("projectors").isPresent()) {
            throw file.get("projectors").error("give either 'projector' or 'projectors', not both");
        }
        Scene scene = new SceneReader().change(Scene.standard(), file);
        // An object carries a probe that sits on it, but a file that says nothing of the probe means the default.
        boolean placesProbe =
                file.entries().stream().anyMatch(entry -> entry.key().startsWith("probe"));
        return placesProbe ? scene : scene.withProbe(Scene.standard().probe());
    }

    /** The line of a scene file that a complaint about one of its parts should name. */
    public static Place placeOf(String part, Source source) {
        return entryFor(part, parse(source)).place();
    }

    private static Yaml parse(Source source) {
        return Yaml.parse(source.text(MOST_MEGABYTES), "the scene", new Place(source, 1));
    }

    /** The scene with a map of changes applied: lists first, the probe last, and the rest in the order written. */
    public Scene change(Scene start, Yaml changes) {
        Scene scene = start;
        for (Yaml entry : changes.entries().stream()
                .sorted(Comparator.comparingInt(SceneReader::turn))
                .toList()) {
            scene = switch (entry.key()) {
                case "format" -> scene;
                case "objects" -> withObjects(scene, entry).withProbe(scene.probe());
                case "projectors" -> withProjectors(scene, entry);
                case "projector" ->
                    apply(
                            entry,
                            "",
                            scene.projectors().isEmpty() ? scene.withProjectors(List.of(Projector.DEFAULT)) : scene);
                default -> apply(entry, "", scene);
            };
        }
        Optional<Scene.Conflict> conflict = scene.conflict();
        if (conflict.isPresent()) {
            throw entryFor(conflict.get().part(), changes).error(conflict.get().cause());
        }
        return scene;
    }

    private static int turn(Yaml entry) {
        return entry.key().startsWith("probe")
                ? 2
                : Set.of("objects", "projectors").contains(entry.key()) ? 0 : 1;
    }

    /** The entry that is most to blame for a part of the scene, such as {@code projectors.2}. */
    private static Yaml entryFor(String part, Yaml changes) {
        List<Yaml> listed = part.contains(".") ? changes.itemsOf(part.replaceFirst("\\..*", "")) : List.of();
        if (!listed.isEmpty()) {
            return listed.get(Math.min(listed.size(), Integer.parseInt(part.replaceFirst(".*\\.", ""))) - 1);
        }
        String group = part.replaceFirst("s\\.\\d+", "");
        return changes.entries().stream()
                .filter(entry -> entry.key().startsWith(group))
                .findFirst()
                .orElse(changes);
    }

    private static Scene apply(Yaml entry, String prefix, Scene scene) {
        return Setting.applyAll(SettingsReader.read(entry, prefix, scene), scene);
    }

    private Scene withObjects(Scene start, Yaml list) {
        List<Yaml> items = atMost(Crowd.MOST_OBJECTS, list);
        Scene scene = start.withObjects(items.stream()
                .map(item ->
                        item.find("model").map(this::model).map(SceneObject::of).orElseGet(SceneObject::standard))
                .toList());
        for (int i = 0; i < items.size(); i++) {
            for (Yaml entry : items.get(i).entries()) {
                scene = entry.key().equals("model") ? scene : apply(entry, new ObjectParameters(i).name(""), scene);
            }
        }
        return scene;
    }

    private static Scene withProjectors(Scene start, Yaml list) {
        List<Yaml> items = atMost(Crowd.MOST_PROJECTORS, list);
        Scene scene = start.withProjectors(Collections.nCopies(items.size(), Projector.DEFAULT));
        for (int i = 0; i < items.size(); i++) {
            for (Yaml entry : items.get(i).entries()) {
                scene = apply(entry, new ProjectorParameters(i).name(""), scene);
            }
        }
        return scene;
    }

    private static List<Yaml> atMost(int limit, Yaml list) {
        if (list.items().size() > limit) {
            throw list.wrong("has more than the limit of " + limit + " items");
        }
        return list.items();
    }

    private Model model(Yaml name) {
        return SettingsReader.named(name, "model", BuiltInModels.ALL, Assets::model);
    }
}
