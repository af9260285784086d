package shadowlab.effect;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import shadowlab.error.ErrorCollector;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.spirv.Type;
import shadowlab.scene.Scene;
import shadowlab.text.Spelling;

/** Where each of an effect's uniforms gets its value from. */
final class Uniforms {
    private final Map<String, SceneValue> readouts;
    private final Textures textures;
    private final Map<String, Effect.OwnUniform> own = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();

    Uniforms(Map<String, SceneValue> readouts, Textures textures) {
        this.readouts = readouts;
        this.textures = textures;
    }

    Map<String, Effect.OwnUniform> own() {
        return Collections.unmodifiableMap(own);
    }

    boolean usesProjector() {
        return asked.stream().anyMatch(name -> name.equals(SuppliedUniforms.PICTURE) || name.startsWith("projector"));
    }

    /** Initial values first, since the other stage may declare the same uniform without one. */
    List<Port> declareAll(CompiledShader shader) {
        return ErrorCollector.each(shader.uniforms(), port -> {
            Optional<String> complaint = shader.initialValueOf(port)
                    .map(initial -> declareOwn(port, new Effect.OwnUniform(port.type(), initial)))
                    .orElseGet(() -> complaintAbout(port));
            if (complaint.isPresent()) {
                throw shader.error(port, complaint.get());
            }
            return port;
        });
    }

    /** For one frame. A readout is read only once, however many draws ask for it. */
    BiFunction<String, SuppliedUniforms.Draw, List<Double>> valuesIn(Scene scene) {
        Map<String, List<Double>> known = new HashMap<>();
        own.forEach((name, it) -> known.put(name, it.initial()));
        scene.get(EffectSettings.UNIFORMS)
                .forEach((name, value) -> known.computeIfPresent(
                        name, (same, initial) -> value.size() == initial.size() ? value : initial));
        return (name, draw) -> known.containsKey(name)
                ? known.get(name)
                : supplied(name)
                        .map(it -> it.reader().apply(draw))
                        .orElseGet(() -> known.computeIfAbsent(
                                name,
                                same -> readout(name).orElseThrow().reader().apply(scene)));
    }

    private Optional<String> declareOwn(Port port, Effect.OwnUniform declared) {
        Effect.OwnUniform first = own.computeIfAbsent(port.name(), name -> declared);
        boolean isSame = first.type().name().equals(declared.type().name())
                && first.initial().equals(declared.initial());
        return isSame && !asked.contains(port.name())
                ? Optional.empty()
                : Optional.of("'" + port.name()
                        + "' is one uniform in the whole file, and is declared differently further up");
    }

    private Optional<String> complaintAbout(Port port) {
        String name = port.name();
        String type = port.type().name();
        if (port.isSampler()) {
            asked.add(name);
            return textures.complaintAbout(port);
        }
        Optional<String> right = Optional.ofNullable(own.get(name))
                .map(it -> it.type().name())
                .or(() -> supplied(name).map(SuppliedUniforms.Supplied::type))
                .or(() -> readout(name).map(it -> SceneValue.typeFor(it.size())));
        if (right.isEmpty()) {
            return Optional.of(unknown(name));
        }
        if (!own.containsKey(name)) {
            asked.add(name);
        }
        boolean fits = right.get().equals(type)
                || (!own.containsKey(name) && right.get().equals("float") && port.type() instanceof Type.Single);
        return fits
                ? Optional.empty()
                : Optional.of("'" + name + "' is a " + right.get() + ", and cannot be declared as " + type);
    }

    private String unknown(String name) {
        List<String> names = Stream.concat(
                        SuppliedUniforms.ALL.stream().map(SuppliedUniforms.Supplied::name), readouts.keySet().stream())
                .toList();
        String unknown = Spelling.unknown("uniform", name, names);
        return unknown + (unknown.endsWith("?") ? "" : ".")
                + " A uniform of your own needs an initial value, as in 'uniform float strength = 0.5;'";
    }

    private static Optional<SuppliedUniforms.Supplied> supplied(String name) {
        return SuppliedUniforms.ALL.stream()
                .filter(it -> it.name().equals(name))
                .findFirst();
    }

    /** A struct's member, such as light.position, is filled as light_position is. */
    private Optional<SceneValue> readout(String name) {
        return Optional.ofNullable(readouts.get(name.replace('.', '_')));
    }
}
