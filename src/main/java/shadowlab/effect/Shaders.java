package shadowlab.effect;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import shadowlab.effect.supply.Draw;
import shadowlab.effect.supply.Sampled;
import shadowlab.effect.supply.Scope;
import shadowlab.effect.supply.Uniform;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.Program;
import shadowlab.glsl.Specialisation;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.translate.Sampling;
import shadowlab.glsl.translate.TextureUnit;
import shadowlab.raster.Pipeline;

/** A pass's two shaders, and where their uniforms get their values from. */
public final class Shaders {
    private final CompiledShader vertex;
    private final CompiledShader fragment;
    private final Map<String, Uniform> uniforms;
    private final Textures textures;
    private final List<Port> read;
    private final boolean readsParts;

    /** The layers of a target that earlier passes have drawn. */
    interface Targets {
        List<Bindings.Texels> layersOf(Target target, boolean asArray);
    }

    Shaders(CompiledShader vertex, CompiledShader fragment, Map<String, Uniform> uniforms, Textures textures) {
        this.vertex = vertex;
        this.fragment = fragment;
        this.uniforms = uniforms;
        this.textures = textures;
        read = Stream.of(vertex, fragment)
                .flatMap(shader -> shader.uniforms().stream().filter(shader::reads))
                .toList();
        readsParts = read.stream().anyMatch(port -> scopeOf(port) == Scope.Fixed.PART);
    }

    public CompiledShader vertex() {
        return vertex;
    }

    public CompiledShader fragment() {
        return fragment;
    }

    /** Each once, even if both shaders read it. */
    public List<Port> uniformsRead() {
        Set<String> seen = new HashSet<>();
        return read.stream().filter(port -> seen.add(port.name())).toList();
    }

    boolean readsParts() {
        return readsParts;
    }

    /** With all of its code, whatever its switches, so that every fault is found. */
    Program link(FragmentOutput wanted) {
        Map<String, Sampling> sampling = new HashMap<>();
        read.stream()
                .filter(Port::isSampler)
                .forEach(port -> sampling.put(port.name(), textures.anySamplingOf(port.name())));
        return Program.of(vertex, fragment, new Specialisation(wanted, Map.of(), sampling));
    }

    Bindings bindingsFor(Draw draw, Targets targets) {
        return new DrawBindings(draw, targets);
    }

    /** A trace shows all of a vertex, even what the picture does not need. */
    Pipeline.Piece pieceFor(Draw draw, FragmentOutput wanted, Targets targets, boolean isTraced) {
        Bindings bindings = bindingsFor(draw, targets);
        Program program = Program.of(vertex, fragment, Specialisation.of(wanted, read, bindings));
        return new Pipeline.Piece(
                program.needsOnlyPositions() && !isTraced
                        ? draw.part().shape()
                        : draw.part().surface(),
                program,
                bindings);
    }

    private Scope scopeOf(Port port) {
        return port.isSampler()
                ? textures.supplied(port.name()).map(Sampled::scope).orElse(Scope.Fixed.DRAW)
                : uniform(port.name()).scope();
    }

    private Uniform uniform(String name) {
        return Objects.requireNonNull(uniforms.get(name));
    }

    private final class DrawBindings implements Bindings {
        private final Draw draw;
        private final Targets targets;

        DrawBindings(Draw draw, Targets targets) {
            this.draw = draw;
            this.targets = targets;
        }

        @Override
        public List<Double> numbers(String name) {
            return uniform(name).valueIn(draw);
        }

        @Override
        public List<Texels> texture(String name) {
            boolean asArray = read.stream()
                    .anyMatch(port ->
                            port.name().equals(name) && TextureUnit.Kind.of(port.type()) == TextureUnit.Kind.ARRAY);
            return textures.supplied(name)
                    .map(it -> it.layersIn(draw, asArray))
                    .orElseGet(() -> targets.layersOf(textures.target(name), asArray));
        }

        @Override
        public Sampling sampling(String name) {
            return textures.samplingOf(name, draw);
        }
    }
}
