package shadowlab.io.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shadowlab.asset.AssetOrigin;
import shadowlab.collections.Memoiser;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.error.BadInput;
import shadowlab.error.ErrorCollector;
import shadowlab.glsl.spirv.Type;
import shadowlab.io.Source;
import shadowlab.io.yaml.Yaml;
import shadowlab.io.yaml.YamlWriter;
import shadowlab.registry.SceneReadouts;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Reads effect files, and the values that a scene gives their uniforms. */
public final class EffectReader {
    public static final String EXTENSION = "glsl";

    private static final Source DEFAULT_SCENE = new Source.BuiltIn("lessons/scenes/effect.yaml");

    /** Compiling takes a moment, and each step of a lesson may name the same file. */
    private static final Memoiser<Version, Effect> COMPILED =
            new Memoiser<>(32, it -> Effect.compile(it.file(), it.origin(), it.text(), SceneReadouts.forEffects()));

    private record Version(String file, AssetOrigin origin, String text) {}

    private EffectReader() {}

    public static boolean isEffect(Source source) {
        return source.extension().equals(EXTENSION);
    }

    public static Effect read(Source source) {
        return compile(source.name(), source.origin(), textOf(source));
    }

    static Effect compile(String file, AssetOrigin origin, String text) {
        return COMPILED.get(new Version(file, origin, text));
    }

    static String textOf(Source source) {
        if (source.exists() && source.size() > Source.MEGABYTE) {
            throw new BadInput(source.name(), Text.of("scene.effectTooLarge"));
        }
        return source.text(1);
    }

    static Scene defaultScene() {
        return SceneReader.read(DEFAULT_SCENE).withTechnique(Techniques.CUSTOM);
    }

    /** The effect on the scene that is meant for trying one out. */
    public static Scene onDefaultScene(Source source) {
        return EffectSettings.with(read(source), defaultScene());
    }

    static Scene withEffect(Scene scene, Yaml name) {
        return EffectSettings.with(read(SettingsReader.file(name, "effect", List.of())), scene);
    }

    /** The name is that of one uniform, or empty for a map of them. */
    static Scene withUniforms(Scene scene, String name, Yaml entry) {
        Effect effect =
                scene.get(EffectSettings.EFFECT).orElseThrow(() -> entry.error(Text.of("scene.uniformsNeedEffect")));
        Map<String, List<Double>> values = new HashMap<>(scene.get(EffectSettings.UNIFORMS));
        ErrorCollector.each(name.isEmpty() ? entry.entries() : List.of(entry), it -> {
                    String uniform = name.isEmpty() ? it.key() : name;
                    return Map.entry(uniform, valueOf(it, uniform, effect));
                })
                .forEach(it -> values.put(it.getKey(), it.getValue()));
        return scene.with(EffectSettings.UNIFORMS, Map.copyOf(values));
    }

    /** As it is written in a scene file. */
    static String written(List<Double> value, Type type) {
        if (type instanceof Type.Single single) {
            return YamlWriter.value(single.scalar() == Type.Scalar.BOOL ? (Object) (value.get(0) != 0) : value.get(0));
        }
        return value.stream().map(YamlWriter::value).collect(Collectors.joining(", ", "[", "]"));
    }

    private static List<Double> valueOf(Yaml entry, String name, Effect effect) {
        Effect.OwnUniform uniform = effect.ownUniforms().get(name);
        if (uniform == null) {
            throw entry.error(Text.of(
                    "scene.unknownUniform",
                    Spelling.unknown("uniform", name, effect.ownUniforms().keySet())));
        }
        Type type = uniform.type();
        if (type instanceof Type.Single single && single.scalar() == Type.Scalar.BOOL) {
            return List.of(entry.truth() ? 1.0 : 0.0);
        }
        List<Double> numbers = type instanceof Type.Single ? List.of(entry.number()) : entry.numbers(type.size());
        Type.Scalar scalar = type.scalarAt(0);
        if (scalar != Type.Scalar.FLOAT && numbers.stream().anyMatch(it -> scalar.valueOf(scalar.bitsOf(it)) != it)) {
            throw entry.error(Text.of("scene.uniformType", name, type.name()));
        }
        return numbers;
    }
}
