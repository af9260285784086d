package shadowlab.effect;

import java.util.Optional;
import java.util.function.Supplier;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.translate.Sampling;

/**
 * One pass of an effect.
 *
 * @param ownShaders compiles them, the first time that it is asked
 */
public record Pass(String name, int line, PassSettings settings, Optional<Supplier<Shaders>> ownShaders) {

    /** Its own, or else the standard ones. */
    public Shaders shaders() {
        return ownShaders
                .map(Supplier::get)
                .orElseGet(() -> standard().passes().get(0).shaders());
    }

    Effect standard() {
        return looksFromTurn() ? StandardEffects.DEPTH : StandardEffects.SURFACE;
    }

    /** With no shaders, a pass that fills a target for each projector or light draws the depths that those see. */
    boolean looksFromTurn() {
        return ownShaders.isEmpty()
                && settings.draws().each().isPresent()
                && settings.target().isPresent();
    }

    boolean skips(DrawList.Skip work) {
        return settings.draws().skips().contains(work)
                || (work == DrawList.Skip.HIDDEN
                        && ownShaders.isEmpty()
                        && settings.state().keepsOnlyNearest()
                        && (looksFromTurn() || settings.draws().each().isEmpty()));
    }

    /** What an ordinary frame needs of its fragment shader. */
    FragmentOutput usualOutput() {
        Sampling.Format format = settings.target().map(Target::format).orElse(Sampling.Format.RGBA8);
        if (format == Sampling.Format.DEPTH || !settings.state().colourMask()) {
            return FragmentOutput.NOTHING;
        }
        // Rounding a colour before it is blended would round it twice.
        return format == Sampling.Format.RGBA32F || !settings.state().blend().isOff()
                ? FragmentOutput.Colour.FLOATS
                : FragmentOutput.Colour.PIXELS;
    }
}
