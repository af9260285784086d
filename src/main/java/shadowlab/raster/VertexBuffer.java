package shadowlab.raster;

import shadowlab.geometry.Vec4;

/** What the vertex shader made, and where that is on the screen. Its numbers are floats, as on a GPU. */
final class VertexBuffer {
    /** Places are whole numbers of this many to a pixel, so that two triangles agree exactly on the edge they share. */
    static final int SUBPIXELS = 256;

    private static final int CLIP_SIZE = 4;

    final int[] x;
    final int[] y;

    /** In the depth buffer's units. */
    final double[] depth;

    final double[] oneOverW;

    /** A bit for each of {@link Clipper#WALLS} that the vertex is outside of. */
    final byte[] outside;

    /** For each vertex its clip coordinates, then its varyings. */
    private float[] numbers = {};

    private int stride;
    private double width;
    private double height;

    VertexBuffer(int capacity) {
        x = new int[capacity];
        y = new int[capacity];
        depth = new double[capacity];
        oneOverW = new double[capacity];
        outside = new byte[capacity];
    }

    /** Makes it ready for a draw. What it held before is left as rubbish. */
    VertexBuffer prepared(int varyings, Framebuffer target) {
        stride = CLIP_SIZE + varyings;
        numbers = numbers.length < stride * x.length ? new float[stride * x.length] : numbers;
        width = target.width();
        height = target.height();
        return this;
    }

    float[] numbers() {
        return numbers;
    }

    Vec4 clip(int vertex) {
        int at = vertex * stride;
        return new Vec4(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
    }

    void copy(VertexBuffer from, int source, int vertex) {
        System.arraycopy(from.numbers, source * stride, numbers, vertex * stride, stride);
    }

    /** Makes the vertex where clipping cuts an edge. Before the divide by w, a straight blend is exact. */
    void blend(int from, int to, double t, int vertex) {
        for (int i = 0; i < stride; i++) {
            double start = numbers[from * stride + i];
            numbers[vertex * stride + i] = (float) (start + t * (numbers[to * stride + i] - start));
        }
    }

    /** The divide by w, and the move onto the screen. */
    void project(int vertex) {
        Vec4 clip = clip(vertex);
        double inverse = 1 / clip.w();
        outside[vertex] = Clipper.wallsPassed(clip);
        oneOverW[vertex] = inverse;
        x[vertex] = (int) ((0.5 + 0.5 * clip.x() * inverse) * width * SUBPIXELS + 0.5);
        y[vertex] = (int) ((0.5 - 0.5 * clip.y() * inverse) * height * SUBPIXELS + 0.5);
        depth[vertex] = (0.5 + 0.5 * clip.z() * inverse) * Framebuffer.FARTHEST;
    }

    /** The first column or row whose centre is not before a place. */
    static int firstCentre(int place) {
        return (place + SUBPIXELS / 2 - 1) >> 8;
    }

    /** Twice the triangle's, in subpixels, with a sign. */
    long area(int a, int b, int c) {
        return (long) (x[b] - x[a]) * (y[c] - y[a]) - (long) (y[b] - y[a]) * (x[c] - x[a]);
    }

    /** Rows run down the screen, which gives a front face a negative area. */
    static boolean isFront(long area) {
        return area < 0;
    }

    /** How far an edge goes across for each step down. */
    double slope(int from, int to) {
        return (double) (x[to] - x[from]) / (y[to] - y[from]);
    }
}
