package shadowlab.effect.supply;

import java.util.List;
import java.util.function.Function;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.translate.Sampling;

/**
 * A texture.
 *
 * @param isBuffer whether it is a list for a samplerBuffer, and not a picture
 * @param sampling how it is read, unless the effect says otherwise
 */
public record Sampled(
        String name,
        Scope scope,
        Sampling.Format format,
        boolean isBuffer,
        Function<Draw, Sampling> sampling,
        Function<Draw, Bindings.Texels> reader)
        implements Supply {
    public static Sampled of(String name, Scope scope, Sampling sampling, Function<Draw, Bindings.Texels> reader) {
        return new Sampled(name, scope, sampling.format(), false, draw -> sampling, reader);
    }

    /** The reader gives four floats for each entry. */
    public static Sampled buffer(String name, Function<Draw, float[]> reader) {
        Sampling plain = Sampling.plain(Sampling.Format.RGBA32F);
        return new Sampled(
                name,
                Scope.Fixed.DRAW,
                plain.format(),
                true,
                draw -> plain,
                reader.andThen(floats -> floats.length == 0
                        ? new Bindings.Texels(1, 1, new float[4])
                        : new Bindings.Texels(floats.length / 4, 1, floats)));
    }

    public String type() {
        return isBuffer ? "samplerBuffer" : "sampler2D";
    }

    /** For an array, that of each turn. */
    public List<Bindings.Texels> layersIn(Draw draw, boolean asArray) {
        return asArray && scope instanceof Loop loop
                ? loop.readAll(name, draw, reader)
                : List.of(scope.read(name, draw, reader));
    }
}
