package shadowlab.raster;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import shadowlab.geometry.Mesh;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.Program;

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

    /** Triangles that have the same shaders and uniforms. To be blended, their program must give floats. */
    public record Piece(Mesh mesh, Program program, Bindings bindings) {}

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
    public PixelTrace trace() {
        return trace;
    }

    public Counts counts() {
        return counts;
    }

    /**
     * One draw: shade the vertices, clip, divide by w, and fill. The name is for the trace. A model's parts count as one
     * draw. They are not asked for if this pipeline only counts.
     */
    public void draw(String name, int triangles, Supplier<List<Piece>> pieces, DrawState state) {
        long fragments = 0;
        for (Piece piece : isCounting() ? List.<Piece>of() : pieces.get()) {
            Program.Bound shaders = piece.program().bind(piece.bindings(), abandoned);
            trace.beginDraw(name, target, piece, shaders);
            try (DrawCall draw = new DrawCall(piece.mesh(), shaders, state, target)) {
                fragments += fill(draw);
            }
        }
        if (isAbandoned()) {
            throw new CancellationException();
        }
        trace.drew(fragments);
        counts = counts.plus(new Counts(1, triangles, fragments));
    }

    public boolean isAbandoned() {
        return abandoned.getAsBoolean();
    }

    private boolean isCounting() {
        return target.width() == 0;
    }

    /** Makes some draws into another buffer, which is not asked for if this pipeline only counts. They are part of this frame's work. */
    public void drawAside(Supplier<Framebuffer> buffer, Consumer<Pipeline> draws) {
        Pipeline aside = new Pipeline(isCounting() ? target : buffer.get(), trace, abandoned);
        draws.accept(aside);
        counts = counts.plus(aside.counts);
    }

    /** Each band takes the triangles in order, and no two share a pixel, so the picture is the same on any machine. */
    private long fill(DrawCall draw) {
        return WorkerPool.of(draw.shaders().program())
                .sum(
                        DrawCall.BANDS,
                        band -> abandoned.getAsBoolean()
                                ? 0
                                : new Rasteriser(target, draw, band, trace, abandoned).draw());
    }
}
