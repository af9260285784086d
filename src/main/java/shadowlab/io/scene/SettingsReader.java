package shadowlab.io.scene;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.asset.BuiltInAssets;
import shadowlab.error.ErrorCollector;
import shadowlab.geometry.Vec3;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;
import shadowlab.registry.Parameters;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.scene.parameter.PictureParameter;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.scene.parameter.Unit;
import shadowlab.scene.parameter.VectorParameter;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Reads values for parameters. A name may be dotted, {@code light.kind: sun}, or nested, {@code light: {kind: sun}}. */
public final class SettingsReader {
    private SettingsReader() {}

    public static List<ParameterValue<?>> readAll(Yaml map, Scene scene) {
        return readAll(map, "", scene);
    }

    private static List<ParameterValue<?>> readAll(Yaml map, String prefix, Scene scene) {
        return ErrorCollector.each(map.entries(), entry -> read(entry, prefix, scene)).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The settings that one entry of a map stands for. The prefix is empty, or ends in a dot. */
    public static List<ParameterValue<?>> read(Yaml entry, String prefix, Scene scene) {
        String name = prefix + entry.key();
        Optional<Parameter<?>> parameter = Parameters.find(name);
        boolean isGroup = !keysUnder(name + ".").isEmpty();
        if (parameter.isPresent() && !(isGroup && entry.isMap())) {
            return List.of(setting(requireIn(scene, parameter.get(), entry.place()), entry));
        }
        if (!isGroup) {
            throw entry.error(Spelling.unknown(
                    "key", entry.key(), entry.key().contains(".") ? Parameters.names() : keysUnder(prefix)));
        }
        refuseBoth(entry, "direction", "elevation");
        refuseBoth(entry, "normal", "tilt");
        return readAll(entry, name + ".", scene);
    }

    /** The parameter of this name, which the scene must have. */
    public static Parameter<?> parameter(String name, Scene scene, SourceLine place) {
        Parameter<?> parameter = Parameters.find(name)
                .orElseThrow(() -> place.error(Spelling.unknown("parameter", name, Parameters.names())));
        return requireIn(scene, parameter, place);
    }

    public static NumberParameter numberParameter(String name, Scene scene, SourceLine place) {
        if (parameter(name, scene, place) instanceof NumberParameter number) {
            return number;
        }
        throw place.error(Text.of("scene.notOneNumber", name));
    }

    private static Parameter<?> requireIn(Scene scene, Parameter<?> parameter, SourceLine place) {
        if (!parameter.existsIn(scene)) {
            throw place.error(Text.of("scene.nothingToChange", parameter.name()));
        }
        return parameter;
    }

    private static void refuseBoth(Yaml group, String one, String other) {
        if (group.find(one).isPresent() && group.find(other).isPresent()) {
            throw group.get(other).error(Text.of("scene.notBoth", one, other));
        }
    }

    private static Set<String> keysUnder(String prefix) {
        String first = prefix.toLowerCase(Locale.ROOT).replaceFirst("s\\.\\d+\\.", ".");
        return Stream.concat(
                        Parameters.names().stream(), Stream.of("format", "objects", "projectors", "effect", "uniforms"))
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(first))
                .map(name -> name.substring(first.length()).replaceFirst("\\..*", ""))
                .collect(Collectors.toSet());
    }

    private static ParameterValue<?> setting(Parameter<?> parameter, Yaml value) {
        if (parameter instanceof NumberParameter number) {
            if (value.hasDegreeSign() && number.range().unit() != Unit.DEGREES) {
                throw value.wrong(Text.of("scene.notAngle"));
            }
            Optional<String> complaint = number.constraint().complaint(value.number());
            if (complaint.isPresent()) {
                throw value.wrong(complaint.get());
            }
            return new ParameterValue<>(number, value.number());
        }
        if (parameter instanceof VectorParameter vector) {
            List<Double> numbers = value.numbers(3);
            Vec3 read = new Vec3(numbers.get(0), numbers.get(1), numbers.get(2));
            if (vector.isDirection() && read.length() < 1e-100) {
                throw value.wrong(Text.of("scene.zeroDirection"));
            }
            return new ParameterValue<>(vector, read);
        }
        if (parameter instanceof ChoiceParameter choice) {
            if (choice.name().endsWith(".model") && value.text().contains(".")) {
                throw value.error(Text.of("scene.modelFile", value.text()));
            }
            return new ParameterValue<>(choice, value.oneOf(value.key(), choice.options()));
        }
        if (parameter instanceof PictureParameter picture) {
            return new ParameterValue<>(picture, named(value, value.key(), picture.builtIn(), AssetCache::picture));
        }
        return new ParameterValue<>((SwitchParameter) parameter, value.truth());
    }

    /** A built-in thing by its name, or else the one in the file at this path. */
    static <T> T named(Yaml name, String kind, BuiltInAssets<T> builtIn, Function<Source, T> reader) {
        if (builtIn.names().contains(name.text())) {
            return builtIn.get(name.text());
        }
        Optional<String> inCapitals = Spelling.resolve(name.text(), builtIn.names());
        if (inCapitals.isPresent()
                && !name.place().source().neighbour(name.text()).exists()) {
            return builtIn.get(inCapitals.get());
        }
        return reader.apply(file(name, kind, builtIn.names()));
    }

    /** The file at this path, which must exist. */
    static Source file(Yaml name, String kind, List<String> builtIn) {
        if (name.text().matches("(?s)\\w\\w+://.*")) {
            throw name.error(Text.of("scene.link"));
        }
        Source file = name.place().source().neighbour(name.text());
        if (!file.exists()) {
            throw file.missing(name.error(
                    file.extension().isEmpty() && !builtIn.isEmpty()
                            ? Spelling.unknown(kind, name.text(), builtIn)
                            : Text.of("scene.noFile", Spelling.kind(kind), file.name())));
        }
        return file;
    }
}
