package shadowlab.lesson.shader;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import shadowlab.analysis.Darkening;
import shadowlab.raster.Framebuffer;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;

/** A picture with only what a {@link Trial} compares. */
final class Look {

    static final int WIDTH = 240;
    static final int HEIGHT = 160;

    /** The most that two channels differ by when they count as the same. */
    private static final int SHADES = 8;

    private static final int EMPTY = 0x0000ff;
    private static final int LIT = 0xffffff;
    private static final int SHADED = 0x808080;
    private static final int UNEVEN = 0x000000;
    private static final double MOST_UNEVENNESS = 0.1;

    private final int[] pixels;

    private Look(int[] pixels) {
        this.pixels = pixels;
    }

    static RenderRequest request(Scene scene) {
        return RenderRequest.of(scene, WIDTH, HEIGHT, false);
    }

    static Look of(Scene scene, Trial.Measure measure, BooleanSupplier abandoned) {
        Framebuffer frame = request(scene).render(1, abandoned).buffers();
        if (measure == Trial.Measure.PICTURE) {
            return new Look(frame.colours());
        }
        Darkening darkening = Darkening.of(request(scene), abandoned);
        return new Look(IntStream.range(0, WIDTH * HEIGHT)
                .map(i -> {
                    if (!darkening.isDark(i)) {
                        return frame.depthAt(i % WIDTH, i / WIDTH) == 1 ? EMPTY : LIT;
                    }
                    boolean isUneven = measure == Trial.Measure.EVEN_SHADOW
                            && Math.abs(darkening.losses().get(i) - darkening.usual()) > MOST_UNEVENNESS;
                    return isUneven ? UNEVEN : SHADED;
                })
                .toArray());
    }

    boolean isShaded(int pixel) {
        return pixels[pixel] == SHADED || pixels[pixel] == UNEVEN;
    }

    /** The pixels of either look that the other has nothing like. An edge may move by a pixel. */
    BitSet differences(Look other) {
        BitSet different = new BitSet();
        for (int i = 0; i < pixels.length; i++) {
            different.set(
                    i,
                    !areAlike(pixels[i], other.pixels[i])
                            && !(hasNear(i, other.pixels[i]) && other.hasNear(i, pixels[i])));
        }
        return different;
    }

    /** The pixel and those within so many steps of it. */
    static IntStream around(int pixel, int reach) {
        int side = 2 * reach + 1;
        return IntStream.range(0, side * side)
                .map(i -> Math.max(0, Math.min(HEIGHT - 1, pixel / WIDTH + i / side - reach)) * WIDTH
                        + Math.max(0, Math.min(WIDTH - 1, pixel % WIDTH + i % side - reach)));
    }

    private boolean hasNear(int pixel, int colour) {
        return around(pixel, 1).anyMatch(i -> areAlike(pixels[i], colour));
    }

    private static boolean areAlike(int one, int other) {
        return one == other
                || IntStream.of(0, 8, 16)
                        .allMatch(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255)) <= SHADES);
    }
}
