package shadowlab.effect;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import shadowlab.asset.Wrap;
import shadowlab.collections.Lists;
import shadowlab.effect.supply.CameraSupplies;
import shadowlab.effect.supply.Draw;
import shadowlab.effect.supply.Sampled;
import shadowlab.effect.supply.Supplies;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.Program;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.translate.Sampling;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** An effect's textures, which are its targets and those that it is supplied with, and how each is sampled. */
final class Textures {
    private static final Pattern PICTURE_TYPE = Pattern.compile("sampler2D(Rect|Array)?(Shadow)?");

    private final Map<String, Sampled> supplied;
    private final Map<String, Target> targets = new LinkedHashMap<>();
    /** The line of the first pass that draws each target. */
    private final Map<String, Integer> firstDrawn = new HashMap<>();

    private final Map<String, Sampling> chosen = new HashMap<>();

    Textures(Supplies supplies) {
        supplied = supplies.of(Sampled.class);
    }

    /** A target hides a supplied texture of the same name. */
    void declare(Target target, Pragma pragma) {
        if (!targets.computeIfAbsent(target.name(), name -> target).equals(target)) {
            throw pragma.error(Text.of("effect.targetDiffers", target.name()));
        }
        firstDrawn.putIfAbsent(target.name(), pragma.line());
        supplied.remove(target.name());
    }

    /** After all targets have been declared. */
    Sampling sample(Pragma pragma) {
        String name =
                pragma.requireWords(3, 4, "shadowMap nearest border").words().get(0);
        if (!names().contains(name)) {
            throw pragma.error(unknown(name));
        }
        String filter = pragma.oneOf(1, "filter", List.of("nearest", "linear", "mipmap"));
        boolean hasMipmaps = filter.equals("mipmap");
        if (hasMipmaps
                && supplied(name)
                        .filter(it -> it.format() == Sampling.Format.RGBA8)
                        .isEmpty()) {
            throw pragma.error(Text.of("effect.mipmapTarget", name));
        }
        Wrap wrap = pragma.oneOf(2, "wrap", Wrap.class);
        boolean premultiplies = pragma.words().size() > 3;
        if (premultiplies) {
            pragma.oneOf(3, "word", List.of("premultiplied"));
        }
        Sampling how = new Sampling(formatOf(name), !filter.equals("nearest"), wrap, wrap, premultiplies, hasMipmaps);
        if (!chosen.computeIfAbsent(name, same -> how).equals(how)) {
            throw pragma.error(Text.of("effect.sampledTwice", name));
        }
        return how;
    }

    Optional<Sampled> supplied(String name) {
        return Optional.ofNullable(supplied.get(name));
    }

    Target target(String name) {
        return Objects.requireNonNull(targets.get(name));
    }

    Sampling samplingOf(String name, Draw draw) {
        return supplied(name)
                .filter(it -> !chosen.containsKey(name))
                .map(it -> it.sampling().apply(draw))
                .orElseGet(() -> anySamplingOf(name));
    }

    /** For checking the shaders, when there is no draw yet. */
    Sampling anySamplingOf(String name) {
        return chosen.getOrDefault(name, Sampling.plain(formatOf(name)));
    }

    /** What is wrong with a sampler's declaration, if anything. */
    Optional<String> complaintAbout(Port sampler) {
        String type = sampler.type().name();
        if (supplied(sampler.name()).filter(Sampled::isBuffer).isPresent()) {
            return Optional.of(Text.of("effect.samplerBuffer", sampler.name(), type))
                    .filter(it -> !type.equals("samplerBuffer"));
        }
        if (!PICTURE_TYPE.matcher(type).matches()) {
            return Optional.of(Text.of("effect.samplerType", type));
        }
        if (!names().contains(sampler.name())) {
            return Optional.of(unknown(sampler.name()));
        }
        if (anySamplingOf(sampler.name()).hasMipmaps() && !type.equals("sampler2D")) {
            return Optional.of(Text.of("effect.mipmapSampler", sampler.name()));
        }
        return type.endsWith("Shadow") && formatOf(sampler.name()) != Sampling.Format.DEPTH
                ? Optional.of(Text.of("effect.notDepth", type, sampler.name()))
                : Optional.empty();
    }

    void checkReads(Pass pass, Program program) {
        for (CompiledShader shader :
                List.of(pass.shaders().fragment(), pass.shaders().vertex())) {
            shader.uniforms().stream()
                    .filter(port -> program.looksUp(port.name()))
                    .forEach(port -> complaintAboutReading(port.name(), pass).ifPresent(cause -> {
                        throw shader.error(port, cause);
                    }));
        }
    }

    private Optional<String> complaintAboutReading(String name, Pass pass) {
        PassSettings settings = pass.settings();
        if (settings.target().filter(it -> it.name().equals(name)).isPresent()) {
            return Optional.of(Text.of("effect.readsOwnTarget", name));
        }
        if (CameraSupplies.DEPTHS.equals(supplied.get(name))
                && settings.target().isEmpty()
                && settings.state().depthMask()) {
            return Optional.of(Text.of("effect.readsOwnDepth", name));
        }
        return firstDrawn.getOrDefault(name, 0) > pass.line()
                ? Optional.of(Text.of("effect.readTooEarly", name))
                : Optional.empty();
    }

    /** The effect's own targets are the likeliest to be meant, however their names are spelled. */
    private String unknown(String name) {
        String cause = Spelling.unknown("texture", name, names());
        return targets.keySet().stream().allMatch(cause::contains)
                ? cause
                : Text.of("error.targets", cause, Text.list(targets.keySet()));
    }

    private Sampling.Format formatOf(String name) {
        return supplied(name).map(Sampled::format).orElseGet(() -> target(name).format());
    }

    private List<String> names() {
        return Lists.concat(List.copyOf(targets.keySet()), List.copyOf(supplied.keySet()));
    }
}
