package shadowlab.debugger;

import java.util.List;
import shadowlab.asset.Wrap;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.translate.Sampling;
import shadowlab.raster.Pixel;

/** One read of a texture. Its coordinates run from 0 to 1 over the texture, whatever kind of call it was. */
public record Lookup(String sampler, double u, double v, int layer, List<Double> result) {

    public static Lookup of(ShaderTrace.Step step) {
        List<Double> all = step.value();
        return new Lookup(step.name(), all.get(0), all.get(1), all.get(2).intValue(), all.subList(3, all.size()));
    }

    public boolean isInside() {
        return u >= 0 && u <= 1 && v >= 0 && v <= 1;
    }

    /** The nearest one. Its row is −1 if the lookup fell on the border. */
    Pixel texelIn(Bindings.Texels texels, Sampling sampling) {
        int x = wrapped(u, texels.width(), sampling.wrapU());
        int y = wrapped(v, texels.height(), sampling.wrapV());
        return x < 0 || y < 0 ? new Pixel(-1, -1) : new Pixel(x, texels.height() - 1 - y);
    }

    private static int wrapped(double place, int size, Wrap wrap) {
        int index = (int) Math.floor((float) place * size);
        return switch (wrap) {
            case CLAMP -> Math.max(0, Math.min(size - 1, index));
            case BORDER -> index < size ? index : -1;
            case REPEAT -> Math.floorMod(index, size);
            case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
        };
    }
}
