package shadowlab.raster;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import shadowlab.glsl.FragmentRunner;
import shadowlab.glsl.Program;
import shadowlab.glsl.ScreenPlanes;

/**
 * The whole rasteriser on one page: it tries each pixel of a triangle's box against the three edge functions (Pineda,
 * "A Parallel Algorithm for Polygon Rasterization", 1988). {@link Rasteriser} is tested against it.
 */
final class SimpleRasteriser {
    private static final int PIXEL = VertexBuffer.SUBPIXELS;

    private SimpleRasteriser() {}

    /** For a target of 8-bit colours. */
    static void draw(Pipeline.Piece piece, DrawState state, Framebuffer target) {
        Program.Bound shaders = piece.program().bind(piece.bindings(), () -> false);
        try (DrawCall draw = new DrawCall(piece.mesh(), shaders, state, target)) {
            Clipper clipper = new Clipper(draw, target);
            int[] corners = piece.mesh().triangles();
            for (int i = 0; i < piece.mesh().triangleCount(); i++) {
                List<Integer> fan = clipper.clip(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
                for (int k = 2; k < fan.size(); k++) {
                    fill(draw, i, new Corners(clipper.pieces(), fan.get(0), fan.get(k - 1), fan.get(k)), target);
                }
            }
        }
    }

    private static void fill(DrawCall draw, int triangle, Corners it, Framebuffer target) {
        if (!draw.keeps(it.area())) {
            return;
        }
        boolean front = VertexBuffer.isFront(it.area());
        FragmentRunner shader = draw.shaders().fragments(draw.vertices().numbers(), it, target.height());
        shader.beginTriangle(triangle, front, draw.mesh().triangles()[3 * triangle + 2]);
        shader.setCorners(it.v().numbers(), it.v().oneOverW, it.a(), it.b(), it.c());
        ColourWriter colours = new ColourWriter(target, draw.state().blend(), shader.results());
        IntSummaryStatistics xs = it.rangeOf(it.v().x);
        IntSummaryStatistics ys = it.rangeOf(it.v().y);
        for (int y = ys.getMin() / PIXEL; y <= ys.getMax() / PIXEL; y++) {
            boolean isFirst = true;
            for (int x = xs.getMin() / PIXEL; x <= xs.getMax() / PIXEL; x++) {
                if (target.has(x, y) && it.covers(x, y)) {
                    if (isFirst) {
                        shader.beginRow(x, y);
                        isFirst = false;
                    }
                    shader.shade(x, 1);
                    int pixel = y * target.width() + x;
                    int depth = (int) Math.round(it.depthAt(x, y, draw.state().offset()));
                    if (target.test(pixel, depth, shader.results().isDiscarded(0), draw.state(), front)
                                    == FragmentRecord.Fate.KEPT
                            && draw.state().colourMask()) {
                        colours.write(pixel, 1, 0);
                    }
                }
            }
        }
    }

    private record Corners(VertexBuffer v, int a, int b, int c) implements ScreenPlanes {
        long area() {
            return v.area(a, b, c);
        }

        IntSummaryStatistics rangeOf(int[] places) {
            return IntStream.of(places[a], places[b], places[c]).summaryStatistics();
        }

        boolean covers(int x, int y) {
            return inside(v, b, c, area(), x, y) && inside(v, c, a, area(), x, y) && inside(v, a, b, area(), x, y);
        }

        @Override
        public double shareOfA(int x, int y) {
            return (double) edge(v, b, c, x, y) / area();
        }

        @Override
        public double shareOfB(int x, int y) {
            return (double) edge(v, c, a, x, y) / area();
        }

        @Override
        public double windowDepth(int x, int y) {
            return depthAt(x, y) / Framebuffer.FARTHEST;
        }

        double depthAt(int x, int y, DrawState.DepthOffset offset) {
            double depth = depthAt(x, y);
            double slope = Math.max(Math.abs(depthAt(x + 1, y) - depth), Math.abs(depthAt(x, y + 1) - depth));
            return depth - (offset.bySlope() * slope + offset.units());
        }

        private double depthAt(int x, int y) {
            return (edge(v, b, c, x, y) * v.depth[a]
                            + edge(v, c, a, x, y) * v.depth[b]
                            + edge(v, a, b, x, y) * v.depth[c])
                    / area();
        }
    }

    /** Twice the area between an edge and a pixel's centre. Over the triangle's, it is a barycentric coordinate. */
    private static long edge(VertexBuffer v, int from, int to, int x, int y) {
        return (long) (v.x[to] - v.x[from]) * (y * PIXEL + PIXEL / 2 - v.y[from])
                - (long) (v.y[to] - v.y[from]) * (x * PIXEL + PIXEL / 2 - v.x[from]);
    }

    /** The top-left rule: a centre that is exactly on an edge belongs to the triangle on its right, or else below it. */
    private static boolean inside(VertexBuffer v, int from, int to, long area, int x, int y) {
        long side = edge(v, from, to, x, y);
        side = side != 0 ? side : edge(v, from, to, x + 1, y);
        side = side != 0 ? side : edge(v, from, to, x, y + 1);
        return Long.signum(side) == Long.signum(area);
    }
}
