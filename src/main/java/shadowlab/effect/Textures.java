package shadowlab.effect;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import shadowlab.asset.Wrap;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.Program;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.translate.Sampling;
import shadowlab.text.Spelling;

/** An effect's textures while it is compiled: the projector's picture and the targets, and how each is sampled. */
final class Textures {
    private static final List<String> TYPES =
            List.of("sampler2D", "sampler2DShadow", "sampler2DRect", "sampler2DRectShadow");

    private final Map<String, Target> targets = new LinkedHashMap<>();
    private final Map<String, Sampling> sampling = new LinkedHashMap<>();
    private final Set<String> sampled = new HashSet<>();
    private final Set<String> drawn = new HashSet<>(Set.of(SuppliedUniforms.PICTURE));

    Textures() {
        sampling.put(SuppliedUniforms.PICTURE, new Sampling(Sampling.Format.RGBA8, true, Wrap.CLAMP));
    }

    void declare(Target target, Pragma pragma) {
        if (!targets.computeIfAbsent(target.name(), name -> target).equals(target)) {
            throw pragma.error("an earlier pass gives the target '" + target.name() + "' another size or format");
        }
        sampling.put(target.name(), new Sampling(target.format(), false, Wrap.CLAMP));
    }

    /** After all targets have been declared. */
    Sampling sample(Pragma pragma) {
        String name =
                pragma.requireWords(3, 3, "shadowMap nearest border").words().get(0);
        if (!sampling.containsKey(name)) {
            throw pragma.error(Spelling.unknown("texture", name, sampling.keySet()));
        }
        Sampling how = new Sampling(
                samplingOf(name).format(),
                pragma.oneOf(1, "filter", List.of("nearest", "linear")).equals("linear"),
                pragma.oneOf(2, "wrap", Wrap.class));
        if (!sampled.add(name) && !how.equals(samplingOf(name))) {
            throw pragma.error(
                    "'" + name + "' is sampled in one way in the whole file, and an earlier line gives another");
        }
        sampling.put(name, how);
        return how;
    }

    /** From now on, passes may read it. */
    void drawn(Target target) {
        drawn.add(target.name());
    }

    Sampling samplingOf(String name) {
        return Objects.requireNonNull(sampling.get(name));
    }

    /** What is wrong with a sampler's declaration, if anything. */
    Optional<String> complaintAbout(Port sampler) {
        String type = sampler.type().name();
        if (!TYPES.contains(type)) {
            return Optional.of("there is no texture for a " + type + " to read; use a sampler2D or a sampler2DShadow");
        }
        if (!sampling.containsKey(sampler.name())) {
            return Optional.of(Spelling.unknown("texture", sampler.name(), sampling.keySet()));
        }
        return type.endsWith("Shadow") && samplingOf(sampler.name()).format() != Sampling.Format.DEPTH
                ? Optional.of("a " + type + " compares depths, and '" + sampler.name() + "' is not a depth target")
                : Optional.empty();
    }

    void checkReads(Pass.Shaders shaders, Program program, Optional<Target> own) {
        for (CompiledShader shader : List.of(shaders.fragment(), shaders.vertex())) {
            for (Port port : shader.uniforms().stream()
                    .filter(it -> program.looksUp(it.name()))
                    .toList()) {
                if (own.filter(it -> it.name().equals(port.name())).isPresent()) {
                    throw shader.error(port, "a pass cannot read '" + port.name() + "' while it draws into it");
                }
                if (!drawn.contains(port.name())) {
                    throw shader.error(
                            port,
                            "'" + port.name()
                                    + "' is read before any pass has drawn it; passes run in the order of the file");
                }
            }
        }
    }
}
