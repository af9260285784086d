package shadowlab.raster;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A scanline rasteriser, which turns triangles into spans of pixels within one band of rows. Each thread has its own.
 * {@link SimpleRasteriser} draws the same more plainly.
 */
final class Rasteriser {
    private static final int SUBPIXELS = VertexBuffer.SUBPIXELS;

    /** In pixels: more than rounding can move an edge, and less than any true miss. */
    private static final double TIE = 2e-10;

    private static final int FRAGMENTS_BETWEEN_ASKING = 64;

    private final Framebuffer target;
    private final DrawCall draw;
    private final int band;
    private final BooleanSupplier abandoned;
    private final Span span;
    private @Nullable Clipper clipper;
    private int fragments;
    private int askedAt;
    private boolean stopped;

    Rasteriser(Framebuffer target, DrawCall draw, int band, PixelTrace trace, BooleanSupplier abandoned) {
        this.target = target;
        this.draw = draw;
        this.band = band;
        this.abandoned = abandoned;
        span = new Span(target, draw, trace);
    }

    /** Draws the band's triangles in order. Returns how many fragments there were. */
    int draw() {
        int[] bands = draw.bands();
        int[] corners = draw.mesh().triangles();
        for (int i = 0; 3 * i < corners.length; i++) {
            if (bands[i] == DrawCall.TO_CLIP) {
                drawClipped(i, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
            } else if ((bands[i] >> band & 1) != 0) {
                fill(draw.vertices(), i, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
            }
        }
        return fragments;
    }

    private void drawClipped(int triangle, int a, int b, int c) {
        clipper = clipper == null ? new Clipper(draw, target) : clipper;
        List<Integer> polygon = clipper.clip(a, b, c);
        for (int i = 2; i < polygon.size(); i++) {
            if (draw.keeps(clipper.pieces().area(polygon.get(0), polygon.get(i - 1), polygon.get(i)))) {
                fill(clipper.pieces(), triangle, polygon.get(0), polygon.get(i - 1), polygon.get(i));
            }
        }
    }

    /** The middle corner's row parts a triangle into two, each of which lies between two edges. */
    private void fill(VertexBuffer screen, int triangle, int a, int b, int c) {
        int[] y = screen.y;
        int upper = y[a] <= y[b] ? a : b;
        int lower = a + b - upper;
        int top = y[upper] <= y[c] ? upper : c;
        int bottom = y[lower] > y[c] ? lower : c;
        int middle = a + b + c - top - bottom;
        span.begin(screen, triangle, a, b, c);
        fillBetween(screen, top, middle, top, bottom);
        fillBetween(screen, middle, bottom, top, bottom);
    }

    /**
     * A pixel belongs to the triangle if its centre is inside. By the fill rule, one that is exactly on an edge goes to
     * the triangle below it or on its right. Two triangles work a shared edge out alike, so they leave no gap.
     */
    private void fillBetween(VertexBuffer screen, int from, int to, int top, int bottom) {
        int end = Math.min(target.height(), VertexBuffer.firstCentre(screen.y[to]));
        int first = Math.max(0, VertexBuffer.firstCentre(screen.y[from]));
        if (first >= end) {
            return;
        }
        double slope = screen.slope(from, to);
        double longSlope = screen.slope(top, bottom);
        double x = atRowZero(screen, from, slope);
        double longX = atRowZero(screen, top, longSlope);
        for (int row = first; row < end; row++) {
            // A slow shader on a large triangle must not hold up the next frame.
            if (DrawCall.bandOf(row) == band && !isAbandoned()) {
                int one = (int) Math.ceil(x + row * slope);
                int other = (int) Math.ceil(longX + row * longSlope);
                fillRow(row, Math.max(0, Math.min(one, other)), Math.min(target.width(), Math.max(one, other)));
            }
        }
    }

    /** Asked only every so many fragments, since a fine mesh has millions of rows. */
    private boolean isAbandoned() {
        if (!stopped && fragments - askedAt >= FRAGMENTS_BETWEEN_ASKING) {
            askedAt = fragments;
            stopped = abandoned.getAsBoolean();
        }
        return stopped;
    }

    private void fillRow(int row, int start, int end) {
        if (start < end) {
            fragments += end - start;
            span.fill(start, row, end - start);
        }
    }

    /** Where an edge would cross the centres of the top row, counted from the first of them. */
    private static double atRowZero(VertexBuffer screen, int from, double slope) {
        return (screen.x[from] + (SUBPIXELS / 2.0 - screen.y[from]) * slope) / SUBPIXELS - 0.5 - TIE;
    }
}
