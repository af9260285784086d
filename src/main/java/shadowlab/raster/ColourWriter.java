package shadowlab.raster;

import java.util.Arrays;
import shadowlab.glsl.FragmentRunner;

/** Blends a GLSL program's results into a target. All four channels are treated alike, as OpenGL treats them. */
final class ColourWriter {
    private final Framebuffer target;
    private final Blend blend;
    private final float[] results;

    ColourWriter(Framebuffer target, Blend blend, float[] results) {
        this.target = target;
        this.blend = blend;
        this.results = results;
    }

    /** The pixels take the results from a place on. */
    void write(int first, int end, int place) {
        write(first, end, place, FragmentRunner.STRIDE);
    }

    /** All the pixels take the first result. It is blended again only when the pixel under it changes. */
    void fill(int first, int end) {
        int[] pixels = target.colour;
        if (target.isFloat() || first == end) {
            write(first, end, 0, 0);
        } else if (blend.isOff()) {
            Arrays.fill(pixels, first, end, packed(0));
        } else {
            int under = ~pixels[first];
            int result = 0;
            for (int pixel = first; pixel < end; pixel++) {
                if (pixels[pixel] != under) {
                    under = pixels[pixel];
                    result = blended(0, under);
                }
                pixels[pixel] = result;
            }
        }
    }

    Rgba colourAt(int place) {
        return new Rgba(results[place], results[place + 1], results[place + 2], Rgba.saturate(results[place + 3]));
    }

    private void write(int first, int end, int place, int stride) {
        int[] pixels = target.colour;
        if (target.isFloat()) {
            for (int i = 0; i < end - first; i++) {
                target.blendFloats(first + i, results, place + i * stride, blend);
            }
        } else if (blend.isOff()) {
            for (int i = 0; i < end - first; i++) {
                pixels[first + i] = packed(place + i * FragmentRunner.STRIDE);
            }
        } else {
            for (int i = 0; i < end - first; i++) {
                pixels[first + i] = blended(place + i * stride, pixels[first + i]);
            }
        }
    }

    private int packed(int place) {
        return level(results[place + 3]) << 24
                | level(results[place]) << 16
                | level(results[place + 1]) << 8
                | level(results[place + 2]);
    }

    private int blended(int place, int pixel) {
        float alpha = saturate(results[place + 3]);
        float under = channel(pixel, 24);
        int packed = 0;
        for (int i = 0; i < 4; i++) {
            int shift = (48 - 8 * i) % 32;
            packed |= level(blend.channel(saturate(results[place + i]), alpha, channel(pixel, shift), under)) << shift;
        }
        return packed;
    }

    private static float channel(int pixel, int shift) {
        return (pixel >>> shift & 255) * (1f / 255);
    }

    /** NaN becomes 0, as on a GPU. */
    private static float saturate(float value) {
        if (value > 1) {
            return 1;
        }
        return value > 0 ? value : 0;
    }

    private static int level(float value) {
        return Math.max(0, Math.min(255, (int) (255 * value + 0.5f)));
    }
}
