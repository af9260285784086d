package shadowlab.raster;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import shadowlab.geometry.Mesh;

/** A small GPU in software. It knows no technique: only meshes, shaders and settings. */
public final class Pipeline {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** More bands than cores, because the subject is seldom spread evenly down the picture. */
    private static final int BANDS = 3 * CORES;

    private static final int VERTICES_A_BATCH = 4096;

    private final Framebuffer target;
    private final BooleanSupplier abandoned;
    private Counts counts = new Counts(0, 0, 0);

    /** The work done. Fragments are counted before any test. */
    public record Counts(int draws, long triangles, long fragments) {}

    /** Once the frame is abandoned, a draw throws {@link CancellationException}. */
    public Pipeline(Framebuffer target, BooleanSupplier abandoned) {
        this.target = target;
        this.abandoned = abandoned;
    }

    public Framebuffer target() {
        return target;
    }

    public Counts counts() {
        return counts;
    }

    /** One draw call: shade the vertices, clip, divide by w, and fill. */
    public void draw(Mesh mesh, Shader shader, DrawState state) {
        VertexBuffer vertices = shadeVertices(mesh, shader);
        ClippedTriangles triangles = new ClippedTriangles(mesh, vertices);
        ScreenVertices screen = new ScreenVertices(vertices, target.width(), target.height());
        // Each band takes the triangles in order, and no two share a pixel, so the picture is the same on any machine.
        long fragments = IntStream.range(0, BANDS)
                .parallel()
                .filter(band -> !abandoned.getAsBoolean())
                .mapToLong(band -> new Rasteriser(target, shader, state, vertices, screen)
                        .draw(triangles, firstRow(band), firstRow(band + 1)))
                .sum();
        if (abandoned.getAsBoolean()) {
            throw new CancellationException();
        }
        counts = new Counts(
                counts.draws() + 1, counts.triangles() + mesh.triangleCount(), counts.fragments() + fragments);
    }

    private static VertexBuffer shadeVertices(Mesh mesh, Shader shader) {
        VertexBuffer out = new VertexBuffer(mesh.vertexCount(), shader.varyings());
        IntStream.rangeClosed(0, mesh.vertexCount() / VERTICES_A_BATCH)
                .parallel()
                .forEach(batch -> {
                    Vertex vertex = new Vertex(mesh, out);
                    int end = Math.min(mesh.vertexCount(), (batch + 1) * VERTICES_A_BATCH);
                    for (vertex.index = batch * VERTICES_A_BATCH; vertex.index < end; vertex.index++) {
                        out.setClip(vertex.index, shader.vertex(vertex));
                    }
                });
        return out;
    }

    private int firstRow(int band) {
        return target.height() * band / BANDS;
    }
}
