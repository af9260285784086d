package shadowlab.effect;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import shadowlab.error.ErrorCollector;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.spirv.Type;
import shadowlab.text.Spelling;

/** Decides where each of an effect's uniforms gets its value from. */
final class Uniforms {
    /** One that is not different for each draw is read only once a frame. */
    record Filler(String type, boolean differsByDraw, Function<SuppliedUniforms.Draw, List<Double>> reader) {}

    /** The names that most tutorials use, and ours for them. */
    private static final Map<String, String> USUAL_NAMES =
            Map.of("model", "worldFromModel", "view", "viewFromWorld", "projection", "clipFromView");

    private final Map<String, SceneValue> readouts;
    private final Textures textures;

    /** The first declaration of each. */
    private final Map<String, Effect.OwnUniform> own = new LinkedHashMap<>();

    private boolean usesProjector;

    Uniforms(Map<String, SceneValue> readouts, Textures textures) {
        this.readouts = readouts;
        this.textures = textures;
    }

    Map<String, Effect.OwnUniform> own() {
        return Collections.unmodifiableMap(own);
    }

    boolean usesProjector() {
        return usesProjector;
    }

    /** For one pass, by name. As in OpenGL, one of its shaders may give the initial value for both. */
    Map<String, Filler> fillersFor(List<CompiledShader> shaders) {
        Map<String, Effect.OwnUniform> ofPass = new HashMap<>();
        Map<String, Filler> fillers = new HashMap<>();
        forEachUniform(
                shaders,
                (shader, port) -> shader.initialValueOf(port)
                        .flatMap(initial -> declare(port.name(), new Effect.OwnUniform(port.type(), initial), ofPass)));
        forEachUniform(shaders, (shader, port) -> {
            String name = port.name();
            usesProjector |= !ofPass.containsKey(name)
                    && (name.equals(SuppliedUniforms.PICTURE) || name.startsWith("projector"));
            if (port.isSampler()) {
                return textures.complaintAbout(port);
            }
            Optional<Filler> filler = ownFiller(name, ofPass)
                    .or(() -> supplied(name))
                    .or(() -> readout(name))
                    .or(() -> ownFiller(name, own));
            filler.ifPresent(it -> fillers.put(name, it));
            return filler.isPresent() ? complaintAboutType(port, filler.get().type()) : Optional.of(unknown(name));
        });
        return fillers;
    }

    /** The action returns what is wrong with the uniform, if anything. */
    private static void forEachUniform(
            List<CompiledShader> shaders, BiFunction<CompiledShader, Port, Optional<String>> action) {
        ErrorCollector problems = new ErrorCollector();
        for (CompiledShader shader : shaders) {
            shader.uniforms()
                    .forEach(port ->
                            problems.check(() -> action.apply(shader, port).ifPresent(cause -> {
                                throw shader.error(port, cause);
                            })));
        }
        problems.throwIfAny();
    }

    private Optional<String> declare(String name, Effect.OwnUniform declared, Map<String, Effect.OwnUniform> ofPass) {
        String type = own.computeIfAbsent(name, same -> declared).type().name();
        if (!type.equals(declared.type().name())) {
            return Optional.of("'" + name + "' has the type " + type + " further up; give this one another name");
        }
        return ofPass.computeIfAbsent(name, same -> declared).initial().equals(declared.initial())
                ? Optional.empty()
                : Optional.of("the vertex shader gives '" + name + "' another initial value");
    }

    /** A single number may be declared as a float, an int or a bool. */
    private static Optional<String> complaintAboutType(Port port, String right) {
        return right.equals(port.type().name()) || (right.equals("float") && port.type() instanceof Type.Single)
                ? Optional.empty()
                : Optional.of("'" + port.name() + "' has the type " + right + ", and cannot be declared as "
                        + port.type().name());
    }

    private String unknown(String name) {
        List<String> names = Stream.concat(
                        SuppliedUniforms.ALL.stream()
                                .map(
                                        SuppliedUniforms.Supplied
                                                ::name), // Too many ordinary words are near to one of these.
                        readouts.keySet().stream().filter(it -> !it.endsWith("_length")))
                .toList();
        String unknown = USUAL_NAMES.containsKey(name)
                ? Spelling.mistaken("uniform", name, USUAL_NAMES.get(name))
                : Spelling.unknown("uniform", name, names);
        return unknown + (unknown.endsWith("?") ? "" : ".")
                + " A uniform of your own needs an initial value, as in 'uniform float strength = 0.5;'";
    }

    private static Optional<Filler> ownFiller(String name, Map<String, Effect.OwnUniform> declared) {
        return Optional.ofNullable(declared.get(name))
                .map(it -> new Filler(
                        it.type().name(),
                        false,
                        draw -> draw.scene().get(EffectSettings.UNIFORMS).getOrDefault(name, it.initial())));
    }

    private static Optional<Filler> supplied(String name) {
        return SuppliedUniforms.ALL.stream()
                .filter(it -> it.name().equals(name))
                .findFirst()
                .map(it -> new Filler(it.type(), true, it.reader()));
    }

    /** A struct's member, such as light.position, is filled as light_position is. */
    private Optional<Filler> readout(String name) {
        return Optional.ofNullable(readouts.get(name.replace('.', '_')))
                .map(it -> new Filler(
                        SceneValue.typeFor(it.size()),
                        false,
                        draw -> it.reader().apply(draw.scene())));
    }
}
