package shadowlab.raster;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import shadowlab.geometry.Mesh;
import shadowlab.glsl.Program;

/**
 * One draw call, with its vertices shaded and its triangles sorted into bands of rows. A large mesh needs tens of
 * megabytes for those, so the room is used again by the next draw.
 */
final class DrawCall implements AutoCloseable {
    /** A band is every few stripes of so many rows, so that each has its share of the subject. */
    static final int STRIPE = 32;

    /** A power of two. */
    static final int BANDS = Math.min(16, Integer.highestOneBit(2 * WorkerPool.CORES - 1));

    /** In place of a triangle's bands: where it will land is not known until it is clipped. */
    static final int TO_CLIP = -1;

    private static final int BATCH = 4096;
    private static final Queue<SoftReference<ScratchBuffers>> SPARE = new ConcurrentLinkedQueue<>();

    private final Mesh mesh;
    private final Program.Bound shaders;
    private final DrawState state;
    private final ScratchBuffers scratch;

    private static final class ScratchBuffers {
        VertexBuffer vertices = new VertexBuffer(0);

        /** For each triangle, a bit for each band in which it may cover a pixel's centre. */
        int[] bands = {};
    }

    DrawCall(Mesh mesh, Program.Bound shaders, DrawState state, Framebuffer target) {

        this.mesh = mesh;
        this.shaders = shaders;
        this.state = state;

        scratch = Optional.ofNullable(SPARE.poll()).map(SoftReference::get).orElseGet(ScratchBuffers::new);
        scratch.vertices = (scratch.vertices.x.length < mesh.vertexCount()
                        ? new VertexBuffer(mesh.vertexCount())
                        : scratch.vertices)
                .prepared(shaders.program().varyings(), target);
        scratch.bands = scratch.bands.length < mesh.triangleCount() ? new int[mesh.triangleCount()] : scratch.bands;
        inBatches(mesh.vertexCount(), this::shade);
        inBatches(mesh.triangleCount(), this::sort);
    }

    private interface Batch {
        void run(int first, int end);
    }

    Mesh mesh() {
        return mesh;
    }

    Program.Bound shaders() {
        return shaders;
    }

    DrawState state() {
        return state;
    }

    VertexBuffer vertices() {
        return scratch.vertices;
    }

    int[] bands() {
        return scratch.bands;
    }

    static int bandOf(int row) {
        return (row / STRIPE) & (BANDS - 1);
    }

    /** Whether a triangle of this signed area is drawn. */
    boolean keeps(long area) {
        return area != 0 && !state.cull().culls(VertexBuffer.isFront(area));
    }

    @Override
    public void close() {
        SPARE.add(new SoftReference<>(scratch));
    }

    private void inBatches(int count, Batch batch) {
        WorkerPool.of(shaders.program()).sum(count / BATCH + 1, i -> {
            batch.run(i * BATCH, Math.min(count, (i + 1) * BATCH));
            return 0;
        });
    }

    private void shade(int first, int end) {
        VertexBuffer out = scratch.vertices;
        shaders.shadeVertices(mesh, first, end, out.numbers());
        for (int i = first; i < end; i++) {
            out.project(i);
        }
    }

    private void sort(int first, int end) {
        int[] corners = mesh.triangles();
        byte[] outside = scratch.vertices.outside;
        for (int i = first; i < end; i++) {
            int a = corners[3 * i];
            int b = corners[3 * i + 1];
            int c = corners[3 * i + 2];

            if ((outside[a] | outside[b] | outside[c]) == 0) {
                scratch.bands[i] = bandsOf(a, b, c);
            } else {
                scratch.bands[i] = (outside[a] & outside[b] & outside[c]) == 0 ? TO_CLIP : 0;
            }
        }
    }

    /** Most of a fine mesh's triangles fall between the pixels' centres, and go no further. */
    private int bandsOf(int a, int b, int c) {
        if (!keeps(scratch.vertices.area(a, b, c))) {
            return 0;
        }
        int[] x = scratch.vertices.x;
        int[] y = scratch.vertices.y;
        int top = VertexBuffer.firstCentre(Math.min(y[a], Math.min(y[b], y[c])));
        int end = VertexBuffer.firstCentre(Math.max(y[a], Math.max(y[b], y[c])));
        int columns = VertexBuffer.firstCentre(Math.max(x[a], Math.max(x[b], x[c])))
                - VertexBuffer.firstCentre(Math.min(x[a], Math.min(x[b], x[c])));
        int bands = end - top > STRIPE ? (1 << BANDS) - 1 : (1 << bandOf(top)) | (1 << bandOf(end - 1));
        return columns * (end - top) == 0 ? 0 : bands;
    }
}
