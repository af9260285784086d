package shadowlab.raster;

import java.util.Arrays;
import shadowlab.geometry.Vec2;

/** What a GPU keeps for each pixel: a colour, a depth and a stencil value. Rows run from the top. */
public final class Framebuffer {
    /** Depth is stored as a whole number of 24 bits, as on most GPUs. Its coarseness is what makes surfaces fight. */
    public static final int FARTHEST = (1 << 24) - 1;

    private final int width;
    private final int height;
    final int[] colour;
    final byte[] stencil;

    /** How much nearer than the farthest each pixel is, so that a new array is already clear. */
    private final int[] nearness;

    /** Clear, as far away as can be, and with a stencil of 0. */
    public Framebuffer(int width, int height) {
        this(width, height, width * height);
    }

    private Framebuffer(int width, int height, int colours) {
        this.width = width;
        this.height = height;
        colour = new int[colours];
        nearness = new int[width * height];
        stencil = new byte[width * height];
    }

    static Framebuffer withoutColour(int width, int height) {
        return new Framebuffer(width, height, 0);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public void clearColour(Rgba to) {
        Arrays.fill(colour, Blend.OVER.apply(to, 0));
    }

    /** As 0xAARRGGBB, multiplied by alpha. The array is the buffer itself. */
    public int[] colours() {
        return colour;
    }

    public boolean has(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    /** A pixel's centre, from (0, 0) at the bottom left to (1, 1). */
    public Vec2 placeOf(Pixel pixel) {
        return new Vec2((pixel.x() + 0.5) / width, 1 - (pixel.y() + 0.5) / height);
    }

    public int colourAt(int x, int y) {
        return colour[y * width + x];
    }

    /** From 0 at the near plane to 1 at the far one. */
    public double depthAt(int x, int y) {
        return 1 - nearness[y * width + x] * (1.0 / FARTHEST);
    }

    int depth(int pixel) {
        return FARTHEST - nearness[pixel];
    }

    void setDepth(int pixel, int depth) {
        nearness[pixel] = FARTHEST - Math.max(0, depth);
    }

    public int stencilAt(int x, int y) {
        return stencil(y * width + x);
    }

    /** The colours of a picture that is smaller by a whole factor, each the mean of a square of these. */
    public int[] averaged(int factor) {
        int smallWidth = width / factor;
        int[] small = new int[smallWidth * (height / factor)];
        Arrays.parallelSetAll(small, i -> mean(i % smallWidth * factor, i / smallWidth * factor, factor));
        return small;
    }

    /** Two channels are summed at once, in the halves of an int. */
    private int mean(int left, int top, int side) {
        int count = side * side;
        int redBlue = count / 2 * 0x10001;
        int alphaGreen = redBlue;
        for (int y = top; y < top + side; y++) {
            for (int x = left; x < left + side; x++) {
                redBlue += colourAt(x, y) & 0xff00ff;
                alphaGreen += colourAt(x, y) >>> 8 & 0xff00ff;
            }
        }
        return (((alphaGreen >>> 16) / count) << 24)
                | (((redBlue >>> 16) / count) << 16)
                | (((alphaGreen & 0xffff) / count) << 8)
                | ((redBlue & 0xffff) / count);
    }

    /** OpenGL's per-fragment operations, in its order: the stencil test, the depth test, and blending. */
    FragmentRecord.Fate merge(int pixel, int depth, Rgba output, DrawState state, boolean front) {
        int stored = stencil(pixel);
        boolean passesStencil = state.stencil(front).passes(stored);
        boolean passesDepth = state.depthFunc().passes(depth, depth(pixel));
        if (!output.isDiscarded()) {
            stencil[pixel] = (byte) state.stencil(front).after(stored, passesDepth);
        }
        if (!passesStencil) {
            return FragmentRecord.Fate.FAILED_STENCIL;
        }
        if (!passesDepth) {
            return FragmentRecord.Fate.FAILED_DEPTH;
        }
        if (output.isDiscarded()) {
            return FragmentRecord.Fate.DISCARDED;
        }
        if (state.depthMask()) {
            setDepth(pixel, depth);
        }
        if (hasColour()) {
            int mask = state.colourMask();
            colour[pixel] = (state.blend().apply(output, colour[pixel]) & mask) | (colour[pixel] & ~mask);
        }
        return FragmentRecord.Fate.KEPT;
    }

    boolean hasColour() {
        return colour.length > 0;
    }

    int stencil(int pixel) {
        return Byte.toUnsignedInt(stencil[pixel]);
    }
}
