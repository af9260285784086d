package shadowlab.raster;

import java.util.Arrays;
import shadowlab.glsl.FragmentResults;

/** Blends a GLSL program's results into a target. All four channels are treated alike, as OpenGL treats them. */
final class ColourWriter {
    private final Framebuffer target;
    private final Blend blend;
    private final FragmentResults results;

    /** The last blend. A shadow on a plain floor repeats it for pixel after pixel. */
    private int source;

    private int under;
    private int blended;

    ColourWriter(Framebuffer target, Blend blend, FragmentResults results) {
        this.target = target;
        this.blend = blend;
        this.results = results;
    }

    /** So many pixels take the results from a place on. */
    void write(int first, int count, int place) {
        if (blend.isOff() && !target.isFloat()) {
            System.arraycopy(results.pixels(), place, target.colour, first, count);
        } else {
            blend(first, count, place, 1);
        }
    }

    /** All of them take the first result. */
    void fill(int first, int count) {
        if (blend.isOff() && !target.isFloat()) {
            Arrays.fill(target.colour, first, first + count, results.pixels()[0]);
        } else {
            blend(first, count, 0, 0);
        }
    }

    private void blend(int first, int count, int place, int step) {
        for (int i = 0; i < count; i++) {
            if (target.isFloat()) {
                target.blendFloats(first + i, results.floats(), 4 * (place + i * step), blend);
            } else {
                target.colour[first + i] = blended(results.pixels()[place + i * step], target.colour[first + i]);
            }
        }
    }

    private int blended(int fragment, int pixel) {
        if (fragment != source || pixel != under) {
            source = fragment;
            under = pixel;
            blended = channel(24) | channel(16) | channel(8) | channel(0);
        }
        return blended;
    }

    private int channel(int shift) {
        float value = blend.channel(level(source, shift), level(source, 24), level(under, shift), level(under, 24));
        return Math.min(255, (int) (255 * value + 0.5f)) << shift;
    }

    private static float level(int pixel, int shift) {
        return (pixel >>> shift & 255) * (1f / 255);
    }
}
