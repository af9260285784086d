package shadowlab.raster;

/** Fills with one colour, which is blended again only when the pixel under it changes. */
final class FlatColourSpan extends Span {
    private final Rgba colour;
    private int under;
    private int blended;

    FlatColourSpan(Framebuffer target, DrawCall draw, Rgba colour) {
        super(target, draw);
        this.colour = colour;
        blended = state.blend().apply(colour, under);
    }

    @Override
    void fill(int x, int y, int count) {
        int first = y * target.width() + x;
        long depth = depthAt(x, y);
        long step = depthStep();
        int stop = fillOverSame(first, first + count, depth, step);
        while (stop < first + count) {
            under = target.colour[stop];
            blended = state.blend().apply(colour, under);
            stop = fillOverSame(stop, first + count, depth + (stop - first) * step, step);
        }
    }

    /** Returns the first pixel that needs another blend. With no call in it, the loop is several times quicker. */
    private int fillOverSame(int first, int end, long firstDepth, long step) {
        int[] colours = target.colour;
        int expected = under;
        int result = blended;
        long depth = firstDepth;
        for (int pixel = first; pixel < end; pixel++, depth += step) {
            if (passes(pixel, (int) (depth >> FRACTION))) {
                if (colours[pixel] != expected) {
                    return pixel;
                }
                colours[pixel] = result;
                writeStencilAndDepth(pixel, (int) (depth >> FRACTION));
            }
        }
        return end;
    }
}
