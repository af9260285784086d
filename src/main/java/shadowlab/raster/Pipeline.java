package shadowlab.raster;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import shadowlab.geometry.Mesh;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.Program;
import shadowlab.glsl.translate.Sampling;

/** A small GPU in software. It knows no technique: only meshes, shaders and settings. */
public final class Pipeline {
    private final Framebuffer target;
    private final PixelTrace trace;
    private final BooleanSupplier abandoned;
    private Counts counts = new Counts(0, 0, 0);

    /** The work done. Fragments are counted before any test. */
    public record Counts(int draws, long triangles, long fragments) {
        Counts plus(Counts more) {
            return new Counts(draws + more.draws, triangles + more.triangles, fragments + more.fragments);
        }
    }

    /** Once the frame is abandoned, a draw throws {@link CancellationException}. A target with no pixels only counts. */
    public Pipeline(Framebuffer target, PixelTrace trace, BooleanSupplier abandoned) {
        this.target = target;
        this.trace = trace;
        this.abandoned = abandoned;
    }

    public Framebuffer target() {
        return target;
    }

    /** If so, no fragment may be spared that could be told of. */
    public boolean isTraced() {
        return trace.isOn();
    }

    public Counts counts() {
        return counts;
    }

    /** One draw call: shade the vertices, clip, divide by w, and fill. The name is for the trace. */
    public void draw(String name, Mesh mesh, Shader shader, DrawState state) {
        // A trace needs the notes that the whole shader makes.
        draw(name, mesh, () -> new Shading.InJava(trace.isOn() ? shader : shader.simplest()), state);
    }

    /** The same, with shaders in GLSL. */
    public void draw(String name, Mesh mesh, Program program, Bindings bindings, DrawState state) {
        draw(name, mesh, () -> new Shading.InGlsl(program.bind(bindings, abandoned)), state);
    }

    private void draw(String name, Mesh mesh, Supplier<Shading> shading, DrawState state) {
        long fragments = 0;
        if (target.width() > 0) {
            try (DrawCall draw = new DrawCall(name, mesh, shading.get(), state, target)) {
                fragments = fill(draw);
            }
        }
        if (abandoned.getAsBoolean()) {
            throw new CancellationException();
        }
        counts = counts.plus(new Counts(1, mesh.triangleCount(), fragments));
    }

    /** Makes some draws into a depth buffer of their own. They count as this frame's work. */
    public Framebuffer drawDepth(int width, int height, Consumer<Pipeline> draws) {
        return drawAside(() -> Framebuffer.of(Sampling.Format.DEPTH, width, height), draws);
    }

    /** The same, into any buffer. It is not asked for if this pipeline only counts. */
    public Framebuffer drawAside(Supplier<Framebuffer> buffer, Consumer<Pipeline> draws) {
        Pipeline aside = new Pipeline(target.width() > 0 ? buffer.get() : target, PixelTrace.none(), abandoned);
        draws.accept(aside);
        counts = counts.plus(aside.counts);
        return aside.target;
    }

    /** Each band takes the triangles in order, and no two share a pixel, so the picture is the same on any machine. */
    private long fill(DrawCall draw) {
        return WorkerPool.of(draw.shading())
                .sum(
                        DrawCall.BANDS,
                        band -> abandoned.getAsBoolean()
                                ? 0
                                : new Rasteriser(target, draw, band, trace, abandoned).draw());
    }
}
