package shadowlab.io.scene;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.asset.AssetOrigin;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.collections.Lists;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.error.BadInput;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Vec3;
import shadowlab.io.AtomicFile;
import shadowlab.io.Source;
import shadowlab.io.yaml.YamlWriter;
import shadowlab.registry.Parameters;
import shadowlab.registry.Techniques;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.ObjectParameters;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.scene.parameter.PlaneParameters;
import shadowlab.scene.parameter.ProjectorParameters;
import shadowlab.scene.parameter.VectorParameter;
import shadowlab.text.Text;

/** Writes a scene as the few keys in which it differs from the standard one. */
public final class SceneWriter {
    /** Each restates other keys, or is written together with them. */
    private static final Pattern RESTATED = Pattern.compile(
            "(object|projector|count)\\..*|camera\\.(azimuth|elevation|distance|walk|turn)|light\\.(elevation|azimuth|direction|length)|plane\\.(tilt|azimuth|normal|length|centre)");

    private final Scene scene;
    private final Optional<Path> folder;

    private SceneWriter(Scene scene, Optional<Path> folder) {
        this.scene = scene;
        this.folder = folder;
    }

    /** Nothing is written unless it can be read again. */
    public static void save(Scene scene, File file) {
        String text = "format: " + SceneReader.FORMAT + "\n"
                + String.join("\n", lines(scene, new Source.OnDisk(file).file().map(File::getParentFile))) + "\n";
        try {
            SceneReader.read(text, new Source.OnDisk(file));
        } catch (BadInput unreadable) {
            throw new BadInput(
                    file.getPath(), Text.of("scene.unsaved", unreadable.text().replaceFirst("^.*?:\\d+: ", "")));
        }
        AtomicFile.write(file, text);
    }

    /** Without the format. Files within the folder are named from there, so that the folder can be moved. */
    public static List<String> lines(Scene scene, Optional<File> folder) {
        SceneWriter writer = new SceneWriter(scene, folder.map(File::toPath));
        List<String> lines = new ArrayList<>(YamlWriter.lines(writer.settings()));
        scene.get(EffectSettings.EFFECT).ifPresent(effect -> lines.addAll(writer.effect(effect)));
        lines.add(scene.objects().isEmpty() ? "objects: []" : "objects:");
        IntStream.range(0, scene.objects().size()).forEach(i -> lines.addAll(YamlWriter.item(writer.object(i))));
        if (!scene.projectors().isEmpty()) {
            lines.add("projectors:");
            IntStream.range(0, scene.projectors().size())
                    .forEach(i -> lines.addAll(YamlWriter.item(writer.projector(i))));
        }
        return lines;
    }

    private Map<String, String> settings() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("technique", Parameters.TECHNIQUE.get(scene));
        heading(
                it -> it.light().sun(),
                LightParameters.DIRECTION,
                LightParameters.ELEVATION,
                LightParameters.AZIMUTH,
                LightParameters.LENGTH,
                values);
        heading(
                it -> it.floor().normal(),
                PlaneParameters.NORMAL_VECTOR,
                PlaneParameters.TILT,
                PlaneParameters.AZIMUTH,
                PlaneParameters.LENGTH,
                values);
        if (scene.floor().centre() != null) {
            values.put(PlaneParameters.CENTRE.name(), written(PlaneParameters.CENTRE));
        }
        Parameters.all().stream()
                .filter(parameter ->
                        !RESTATED.matcher(parameter.name()).matches() && differs(parameter, Techniques.standardScene()))
                .forEach(parameter -> values.put(parameter.name(), written(parameter)));
        return values;
    }

    private List<String> effect(Effect effect) {
        Map<String, List<Double>> values = scene.get(EffectSettings.UNIFORMS);
        List<String> uniforms = effect.ownUniforms().entrySet().stream()
                .filter(it -> values.containsKey(it.getKey()))
                .map(it -> "  " + YamlWriter.text(it.getKey()) + ": "
                        + EffectReader.written(
                                values.getOrDefault(it.getKey(), List.of()),
                                it.getValue().type()))
                .toList();
        return Lists.concat(
                List.of("effect: " + named(effect.origin())),
                uniforms.isEmpty() ? List.of() : List.of("uniforms:"),
                uniforms);
    }

    /** It may have been given by angles or as a vector. The first way that gives it back exactly is written. */
    private void heading(
            Function<Scene, Heading> part,
            VectorParameter vector,
            NumberParameter elevation,
            NumberParameter azimuth,
            NumberParameter length,
            Map<String, String> values) {
        ParameterValue<Double> turn = new ParameterValue<>(azimuth, azimuth.get(scene));
        ParameterValue<Double> lift = new ParameterValue<>(elevation, Heading.tidied(elevation.get(scene)));
        ParameterValue<Vec3> whole = new ParameterValue<>(vector, vector.get(scene));
        Stream.<List<ParameterValue<?>>>of(
                        List.of(),
                        List.of(lift, turn),
                        List.of(lift, turn, new ParameterValue<>(length, Heading.tidied(length.get(scene)))),
                        List.of(whole),
                        List.of(turn, whole))
                .filter(way -> part.apply(ParameterValue.applyAll(way, Techniques.standardScene()))
                        .equals(part.apply(scene)))
                .findFirst()
                .orElse(List.of(whole))
                .forEach(setting -> values.put(setting.parameter().name(), YamlWriter.value(setting.value())));
    }

    private Map<String, String> object(int index) {
        Model model = scene.objects().get(index).model();
        SceneObject plain = SceneObject.of(model.spriteSheet()
                .map(sheet -> sheet.withColumns(1).withRows(1).model())
                .orElse(model.withClip(0)));
        Map<String, String> values = new LinkedHashMap<>(Map.of("model", named(model.origin())));
        values.putAll(
                members(new ObjectParameters(index).all(), scene.withObjects(Collections.nCopies(index + 1, plain))));
        return values;
    }

    private Map<String, String> projector(int index) {
        Map<String, String> values = members(
                new ProjectorParameters(index).all(),
                scene.withProjectors(Collections.nCopies(index + 1, Projector.DEFAULT)));
        values.remove("anchor");
        return values;
    }

    private Map<String, String> members(List<Parameter<?>> family, Scene usual) {
        Map<String, String> values = new LinkedHashMap<>();
        family.stream()
                .filter(parameter -> differs(parameter, usual))
                .forEach(parameter -> values.put(parameter.name().replaceFirst(".*\\.", ""), written(parameter)));
        return values;
    }

    private boolean differs(Parameter<?> parameter, Scene usual) {
        return parameter.existsIn(scene) && !parameter.get(scene).equals(parameter.get(usual));
    }

    private String written(Parameter<?> parameter) {
        return parameter.get(scene) instanceof Picture picture
                ? named(picture.origin())
                : YamlWriter.value(parameter.get(scene));
    }

    private String named(AssetOrigin origin) {
        return YamlWriter.text(origin.file()
                .map(File::toPath)
                .map(path -> folder.filter(path::startsWith)
                        .map(home -> home.relativize(path))
                        .orElse(path)
                        .toString()
                        .replace(File.separatorChar, '/'))
                .orElse(origin.name()));
    }
}
