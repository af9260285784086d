package shadowlab.raster;

import java.util.Arrays;

/** What a GPU keeps for each pixel: a colour, a depth and a stencil value. Rows run from the top. */
public final class Framebuffer {
    /** Depth is stored as a whole number of 24 bits, as on most GPUs. Its coarseness is what makes surfaces fight. */
    public static final int FARTHEST = (1 << 24) - 1;

    private final int width;
    private final int height;
    final int[] colour;
    final int[] depth;
    final byte[] stencil;

    /** Clear, as far away as can be, and with a stencil of 0. */
    public Framebuffer(int width, int height) {
        this.width = width;
        this.height = height;
        colour = new int[width * height];
        depth = new int[width * height];
        stencil = new byte[width * height];
        Arrays.fill(depth, FARTHEST);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public void clearColour(Rgba to) {
        Arrays.fill(colour, to.over(0));
    }

    /** As 0xAARRGGBB, multiplied by alpha. The array is the buffer itself. */
    public int[] colours() {
        return colour;
    }

    public int colourAt(int x, int y) {
        return colour[y * width + x];
    }

    /** From 0 at the near plane to 1 at the far one. */
    public double depthAt(int x, int y) {
        return (double) depth[y * width + x] / FARTHEST;
    }

    public int stencilAt(int x, int y) {
        return Byte.toUnsignedInt(stencil[y * width + x]);
    }

    /** The colours of a picture that is smaller by a whole factor, each the mean of a square of these. */
    public int[] averaged(int factor) {
        int smallWidth = width / factor;
        int[] small = new int[smallWidth * (height / factor)];
        Arrays.parallelSetAll(small, i -> mean(i % smallWidth * factor, i / smallWidth * factor, factor));
        return small;
    }

    private int mean(int left, int top, int side) {
        int pixel = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int sum = side * side / 2;
            for (int y = top; y < top + side; y++) {
                for (int x = left; x < left + side; x++) {
                    sum += colourAt(x, y) >>> shift & 255;
                }
            }
            pixel |= (sum / (side * side)) << shift;
        }
        return pixel;
    }
}
