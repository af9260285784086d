package shadowlab.raster;

import static shadowlab.raster.ScreenVertices.SUBPIXELS;

/** Turns triangles into fragments, and fragments into pixels, within one band of rows. Each thread has its own. */
final class Rasteriser {
    private static final int HALF = SUBPIXELS / 2;

    private final Framebuffer target;
    private final Shader shader;
    private final DrawState state;
    private final ScreenVertices screen;
    private final Fragment fragment;
    private int fragments;

    Rasteriser(Framebuffer target, Shader shader, DrawState state, VertexBuffer vertices, ScreenVertices screen) {
        this.target = target;
        this.shader = shader;
        this.state = state;
        this.screen = screen;
        this.fragment = new Fragment(vertices);
    }

    /** Draws the rows from the first up to, but not including, the end. Returns how many fragments there were. */
    int draw(ClippedTriangles triangles, int firstRow, int endRow) {
        for (int i = 0; i < triangles.count(); i++) {
            int a = triangles.corner(i, 0);
            int b = triangles.corner(i, 1);
            int c = triangles.corner(i, 2);
            int top = Math.max(firstRow, firstCentre(screen.y[a], screen.y[b], screen.y[c]));
            int bottom = Math.min(endRow - 1, lastCentre(screen.y[a], screen.y[b], screen.y[c]));
            long area = top <= bottom ? side(a, b, screen.x[c], screen.y[c]) : 0;
            if (area != 0) {
                // Either way round is drawn, so the corners are put in the order that makes the area positive.
                fragment.a = a;
                fragment.b = area > 0 ? b : c;
                fragment.c = area > 0 ? c : b;
                fragment.triangle = triangles.source(i);
                fill(fragment.a, fragment.b, fragment.c, Math.abs(area), top, bottom);
            }
        }
        return fragments;
    }

    /** A pixel belongs to the triangle if its centre is on the inner side of all three edges. */
    private void fill(int a, int b, int c, long area, int top, int bottom) {
        int left = Math.max(0, firstCentre(screen.x[a], screen.x[b], screen.x[c]));
        int right = Math.min(target.width() - 1, lastCentre(screen.x[a], screen.x[b], screen.x[c]));
        double offset = state.offset().units() + state.offset().bySlope() * depthSlope(a, b, c, area);
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                long facingA = side(b, c, x * SUBPIXELS + HALF, y * SUBPIXELS + HALF);
                long facingB = side(c, a, x * SUBPIXELS + HALF, y * SUBPIXELS + HALF);
                long facingC = area - facingA - facingB;
                if (isInside(facingA, b, c) && isInside(facingB, c, a) && isInside(facingC, a, b)) {
                    shade(
                            y * target.width() + x,
                            (double) facingA / area,
                            (double) facingB / area,
                            (double) facingC / area,
                            offset);
                }
            }
        }
    }

    /** The life of one fragment. The shares say how much of each corner there is at this place on the screen. */
    private void shade(int pixel, double shareA, double shareB, double shareC, double offset) {
        fragments++;
        double exactDepth = shareA * screen.depth[fragment.a]
                + shareB * screen.depth[fragment.b]
                + shareC * screen.depth[fragment.c];
        int depth = (int) (exactDepth - offset + 0.5);
        int stencil = Byte.toUnsignedInt(target.stencil[pixel]);
        if (!state.stencil().admits(stencil) || !state.depthTest().passes(depth, target.depth[pixel])) {
            return;
        }
        weigh(shareA, shareB, shareC);
        Rgba colour = shader.fragment(fragment);
        if (colour.isDiscarded()) {
            return;
        }
        target.stencil[pixel] = (byte) Math.min(255, state.stencil().onDraw().applyAsInt(stencil));
        target.colour[pixel] = state.blends()
                ? colour.over(target.colour[pixel])
                : colour.withAlpha(1).over(0);
        if (state.writesDepth()) {
            target.depth[pixel] = Math.max(0, depth);
        }
    }

    /** Perspective squeezes a triangle's far end, so on the screen only varying / w blends in a straight line. */
    private void weigh(double shareA, double shareB, double shareC) {
        double a = shareA * screen.oneOverW[fragment.a];
        double b = shareB * screen.oneOverW[fragment.b];
        double c = shareC * screen.oneOverW[fragment.c];
        double w = 1 / (a + b + c);
        fragment.weightA = a * w;
        fragment.weightB = b * w;
        fragment.weightC = c * w;
    }

    /** Twice the area of the triangle that an edge makes with a point. Its sign says which side the point is on. */
    private long side(int from, int to, int x, int y) {
        return (long) (screen.x[to] - screen.x[from]) * (y - screen.y[from])
                - (long) (screen.y[to] - screen.y[from]) * (x - screen.x[from]);
    }

    /** The fill rule: a centre exactly on an edge goes to the triangle whose top or left edge it is, and to no other. */
    private boolean isInside(long side, int from, int to) {
        return side > 0
                || (side == 0
                        && (screen.y[to] < screen.y[from]
                                || (screen.y[to] == screen.y[from] && screen.x[to] > screen.x[from])));
    }

    /** The most that depth changes from one pixel to the next. */
    private double depthSlope(int a, int b, int c, long area) {
        double toB = screen.depth[b] - screen.depth[a];
        double toC = screen.depth[c] - screen.depth[a];
        double across = toB * (screen.y[c] - screen.y[a]) - toC * (screen.y[b] - screen.y[a]);
        double down = toC * (screen.x[b] - screen.x[a]) - toB * (screen.x[c] - screen.x[a]);
        return Math.max(Math.abs(across), Math.abs(down)) * SUBPIXELS / area;
    }

    /** The first pixel whose centre is not before all three places. */
    private static int firstCentre(int a, int b, int c) {
        return Math.floorDiv(Math.min(a, Math.min(b, c)) + HALF - 1, SUBPIXELS);
    }

    private static int lastCentre(int a, int b, int c) {
        return Math.floorDiv(Math.max(a, Math.max(b, c)) - HALF, SUBPIXELS);
    }
}
