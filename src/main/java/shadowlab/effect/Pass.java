package shadowlab.effect;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.Program;
import shadowlab.glsl.translate.Sampling;

/** One pass of an effect. With no shaders of its own, it uses the standard lit one. */
public record Pass(String name, int line, PassSettings settings, Optional<Shaders> shaders) {
    /** A pass's two shaders, and the programs that have been made of them. */
    public static final class Shaders {
        private final CompiledShader vertex;
        private final CompiledShader fragment;
        private final Function<String, Sampling> sampling;
        private final Map<String, Uniforms.Filler> fillers;
        private final Map<FragmentOutput, Program> programs = new ConcurrentHashMap<>();

        Shaders(
                CompiledShader vertex,
                CompiledShader fragment,
                Function<String, Sampling> sampling,
                Map<String, Uniforms.Filler> fillers) {
            this.fillers = fillers;
            this.vertex = vertex;
            this.fragment = fragment;
            this.sampling = sampling;
        }

        public CompiledShader vertex() {
            return vertex;
        }

        public CompiledShader fragment() {
            return fragment;
        }

        Uniforms.Filler filler(String uniform) {
            return Objects.requireNonNull(fillers.get(uniform));
        }

        Sampling sampling(String texture) {
            return sampling.apply(texture);
        }

        Program program(FragmentOutput wanted) {
            return programs.computeIfAbsent(wanted, it -> new Program(vertex, fragment, sampling, it));
        }
    }

    public Geometry geometry() {
        return settings.geometry().orElseThrow();
    }

    /** What an ordinary frame needs of its fragment shader. */
    FragmentOutput usualOutput() {
        Sampling.Format format = settings.target().map(Target::format).orElse(Sampling.Format.RGBA8);
        if (format == Sampling.Format.DEPTH || settings.state().colourMask() == 0) {
            return FragmentOutput.NOTHING;
        }
        return format == Sampling.Format.RGBA32F ? FragmentOutput.Colour.FLOATS : FragmentOutput.Colour.PIXELS;
    }
}
