package shadowlab.raster;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import shadowlab.geometry.Mesh;

/**
 * The whole rasteriser on one page: it tries each pixel of a triangle's box against the three edge functions (Pineda,
 * "A Parallel Algorithm for Polygon Rasterization", 1988). {@link Rasteriser} is tested against it.
 */
final class SimpleRasteriser {
    private static final int PIXEL = VertexBuffer.SUBPIXELS;

    private SimpleRasteriser() {}

    static void draw(Mesh mesh, Shader shader, DrawState state, Framebuffer target) {
        try (DrawCall draw = new DrawCall("", mesh, new Shading.InJava(shader), state, target)) {
            Clipper clipper = new Clipper(draw, target);
            int[] corners = mesh.triangles();
            for (int i = 0; i < mesh.triangleCount(); i++) {
                List<Integer> fan = clipper.clip(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
                for (int k = 2; k < fan.size(); k++) {
                    fill(draw, shader, i, clipper.pieces(), fan.get(0), fan.get(k - 1), fan.get(k), target);
                }
            }
        }
    }

    private static void fill(
            DrawCall draw, Shader shader, int triangle, VertexBuffer v, int a, int b, int c, Framebuffer target) {
        long area = v.area(a, b, c);
        if (!draw.keeps(area)) {
            return;
        }
        Fragment fragment = new Fragment(v);
        fragment.begin(v, triangle, a, b, c);
        IntSummaryStatistics xs = IntStream.of(v.x[a], v.x[b], v.x[c]).summaryStatistics();
        IntSummaryStatistics ys = IntStream.of(v.y[a], v.y[b], v.y[c]).summaryStatistics();
        for (int y = ys.getMin() / PIXEL; y <= ys.getMax() / PIXEL; y++) {
            for (int x = xs.getMin() / PIXEL; x <= xs.getMax() / PIXEL; x++) {
                if (target.has(x, y)
                        && inside(v, b, c, area, x, y)
                        && inside(v, c, a, area, x, y)
                        && inside(v, a, b, area, x, y)) {
                    fragment.x = x;
                    fragment.y = y;
                    fragment.weigh((double) edge(v, b, c, x, y) / area, (double) edge(v, c, a, x, y) / area);
                    double depth = depthAt(v, a, b, c, x, y);
                    double slope = Math.max(
                            Math.abs(depthAt(v, a, b, c, x + 1, y) - depth),
                            Math.abs(depthAt(v, a, b, c, x, y + 1) - depth));
                    depth -= draw.state().offset().bySlope() * slope
                            + draw.state().offset().units();
                    Rgba output = shader.fragment(fragment);
                    target.merge(
                            y * target.width() + x, (int) Math.round(depth), output, draw.state(), fragment.isFront());
                }
            }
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

    private static double depthAt(VertexBuffer v, int a, int b, int c, int x, int y) {
        return (edge(v, b, c, x, y) * v.depth[a] + edge(v, c, a, x, y) * v.depth[b] + edge(v, a, b, x, y) * v.depth[c])
                / v.area(a, b, c);
    }
}
