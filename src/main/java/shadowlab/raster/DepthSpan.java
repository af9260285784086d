package shadowlab.raster;

/** Keeps the nearest depth, which is all that the usual pass into a buffer without colours does. */
final class DepthSpan extends Span {
    DepthSpan(Framebuffer target, DrawCall draw) {
        super(target, draw);
    }

    @Override
    void fill(int x, int y, int count) {
        int first = y * target.width() + x;
        long depth = depthAt(x, y);
        long step = depthStep();
        for (int pixel = first; pixel < first + count; pixel++, depth += step) {
            target.setDepth(pixel, Math.min(target.depth(pixel), (int) (depth >> FRACTION)));
        }
    }
}
