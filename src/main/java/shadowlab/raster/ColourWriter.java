package shadowlab.raster;

import java.util.Arrays;
import shadowlab.glsl.FragmentResults;

/** Writes a fragment shader's results into a target. It blends their floats, and otherwise copies their pixels. */
final class ColourWriter {
    private static final float STEP = 1f / 255;

    private final Framebuffer target;
    private final Blend blend;
    private final FragmentResults results;
    private final boolean copies;
    private final boolean goesBySourceAlpha;
    /** At first, a value that no pixel has. */
    private long lastUnder = Long.MAX_VALUE;

    private int lastResult;

    ColourWriter(Framebuffer target, Blend blend, FragmentResults results) {
        this.target = target;
        this.blend = blend;
        this.results = results;
        copies = blend.isOff() && !target.isFloat();
        goesBySourceAlpha = blend.goesBySourceAlpha();
    }

    /** So many pixels take the results from a place on. */
    void write(int first, int count, int place) {
        if (copies) {
            System.arraycopy(results.pixels(), place, target.colour, first, count);
        } else {
            for (int i = 0; i < count; i++) {
                blend(first + i, place + i);
            }
        }
    }

    /** All of them take the first result. */
    void fill(int first, int count) {
        if (copies) {
            Arrays.fill(target.colour, first, first + count, results.pixels()[0]);
        } else {
            for (int pixel = first; pixel < first + count; pixel++) {
                blendConstant(pixel);
            }
        }
    }

    /** A shadow on a plain floor repeats one blend for pixel after pixel. */
    private void blendConstant(int pixel) {
        if (target.isFloat()) {
            blend(pixel, 0);
            return;
        }
        if (target.colour[pixel] != lastUnder) {
            lastUnder = target.colour[pixel];
            lastResult = blended(results.floats(), 0, target.colour[pixel]);
        }
        target.colour[pixel] = lastResult;
    }

    private void blend(int pixel, int place) {
        if (target.isFloat()) {
            target.blendFloats(pixel, results.floats(), 4 * place, blend);
        } else {
            target.colour[pixel] = blended(results.floats(), 4 * place, target.colour[pixel]);
        }
    }

    private int blended(float[] source, int at, int under) {
        float alpha = saturate(source[at + 3]);
        float underAlpha = (under >>> 24) * STEP;
        int result = level(blend.alpha(alpha, underAlpha));
        float ofSource = blend.source().of(0, alpha, 0, 0);
        float ofPixel = blend.destination().of(0, alpha, 0, 0);
        for (int i = 0; i < 3; i++) {
            float src = saturate(source[at + i]);
            float dst = (under >> (16 - 8 * i) & 255) * STEP;
            result = result << 8
                    | level(
                            goesBySourceAlpha
                                    ? src * ofSource + dst * ofPixel
                                    : blend.colour(src, alpha, dst, underAlpha));
        }
        return result;
    }

    /** What is not a number becomes 0. */
    private static float saturate(float value) {
        return value > 0 ? (value < 1 ? value : 1) : 0;
    }

    private static int level(float value) {
        return Math.min(255, (int) (255 * value + 0.5f));
    }
}
