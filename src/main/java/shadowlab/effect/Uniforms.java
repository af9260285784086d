package shadowlab.effect;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import shadowlab.effect.supply.Loop;
import shadowlab.effect.supply.ProjectorSupplies;
import shadowlab.effect.supply.Scope;
import shadowlab.effect.supply.Supplies;
import shadowlab.effect.supply.Uniform;
import shadowlab.error.ErrorCollector;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.spirv.Type;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Decides where each of an effect's uniforms gets its value from. */
final class Uniforms {

    /** The names that most tutorials use, and ours for them. */
    private static final Map<String, String> USUAL_NAMES =
            Map.of("model", "worldFromModel", "view", "viewFromWorld", "projection", "clipFromView");

    private final Map<String, Uniform> supplied;
    private final Textures textures;

    /** The first declaration of each. */
    private final Map<String, Effect.OwnUniform> own = new LinkedHashMap<>();

    private boolean usesProjector;

    Uniforms(Supplies supplies, Textures textures) {
        supplied = supplies.of(Uniform.class);
        this.textures = textures;
    }

    Map<String, Effect.OwnUniform> own() {
        return Collections.unmodifiableMap(own);
    }

    boolean usesProjector() {
        return usesProjector;
    }

    /** For one pass, by name. As in OpenGL, one of its shaders may give the initial value for both. */
    Map<String, Uniform> suppliesFor(List<CompiledShader> shaders) {
        Map<String, Effect.OwnUniform> ofPass = new HashMap<>();
        Map<String, Uniform> found = new HashMap<>();
        forEachUniform(
                shaders,
                (shader, port) -> shader.initialValueOf(port)
                        .flatMap(initial -> declare(
                                port.name(),
                                new Effect.OwnUniform(port.type(), initial, shader.lineOf(port)),
                                ofPass)));
        forEachUniform(shaders, (shader, port) -> {
            String name = port.name();
            if (port.isSampler()) {
                usesProjector |= textures.supplied(name)
                        .filter(it -> it.scope().equals(ProjectorSupplies.EACH))
                        .isPresent();
                return textures.complaintAbout(port);
            }
            Optional<Uniform> source =
                    own(name, ofPass).or(() -> supplied(port)).or(() -> own(name, own));
            source.ifPresent(it -> found.put(name, it));
            return source.isPresent() ? complaintAboutType(port, source.get().type()) : Optional.of(unknown(name));
        });
        return found;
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
            return Optional.of(Text.of("effect.uniformTwice", name, type));
        }
        return ofPass.computeIfAbsent(name, same -> declared).initial().equals(declared.initial())
                ? Optional.empty()
                : Optional.of(Text.of("effect.uniformValue", name));
    }

    /** A single number may be declared as a float, an int or a bool. */
    private static Optional<String> complaintAboutType(Port port, String right) {
        return right.equals(port.type().name()) || (right.equals("float") && port.type() instanceof Type.Single)
                ? Optional.empty()
                : Optional.of(Text.of(
                        "effect.uniformType", port.name(), right, port.type().name()));
    }

    private String unknown(String name) {
        // Too many ordinary words are near to a name that ends so.
        List<String> names =
                supplied.keySet().stream().filter(it -> !it.endsWith("_length")).toList();
        String unknown = USUAL_NAMES.containsKey(name)
                ? Spelling.mistaken("uniform", name, USUAL_NAMES.get(name))
                : Spelling.unknown("uniform", name, names);
        boolean asks =
                USUAL_NAMES.containsKey(name) || Spelling.nearest(name, names).isPresent();
        return Text.sentences(asks ? unknown : Text.of("phrase.sentence", unknown), Text.of("effect.ownUniform"));
    }

    private static Optional<Uniform> own(String name, Map<String, Effect.OwnUniform> declared) {
        return Optional.ofNullable(declared.get(name))
                .map(it -> new Uniform(
                        name,
                        it.type().name(),
                        Scope.Fixed.DRAW,
                        draw -> Optional.ofNullable(draw.scene()
                                        .get(EffectSettings.UNIFORMS)
                                        .get(name))
                                .filter(set -> set.size() == it.initial().size())
                                .orElse(it.initial())));
    }

    /** A struct's member, such as light.position, is filled as light_position is. */
    private Optional<Uniform> supplied(Port port) {
        Optional<Uniform> found = Optional.ofNullable(supplied.get(port.name().replace('.', '_')));
        usesProjector |= found.filter(it ->
                        it.scope().equals(ProjectorSupplies.EACH) || it.name().startsWith("projector"))
                .isPresent();
        return found.map(
                it -> it.scope() instanceof Loop loop && port.type().name().startsWith(it.type() + "[")
                        ? arrayOf(it, loop, port.type())
                        : it);
    }

    /** An element for each turn. Any that are left over are 0. */
    private static Uniform arrayOf(Uniform element, Loop loop, Type array) {
        return new Uniform(
                element.name() + array.name(),
                array.name(),
                Scope.Fixed.FRAME,
                draw -> loop.readAll(element.name(), draw, element.reader()).stream()
                        .flatMap(List::stream)
                        .limit(array.size())
                        .toList());
    }
}
