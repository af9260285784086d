package shadowlab.raster;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import shadowlab.glsl.FragmentResults;
import shadowlab.glsl.FragmentRunner;
import shadowlab.glsl.Program;
import shadowlab.glsl.ShaderTrace;

/** Turns a row of one triangle's fragments into pixels. Those that pass the early tests are shaded in runs, with one call for each run. */
final class Span {
    /** Depth is stepped along a row as a whole number with this many more bits. */
    static final int FRACTION = 20;

    private final Framebuffer target;
    private final DrawState state;
    private final Gradients gradients = new Gradients();
    private final DrawCall draw;
    private final Program program;
    private final FragmentRunner runner;
    private final FragmentResults results;
    private final ColourWriter colours;
    private final PixelTrace trace;
    private final IntPredicate tracedRows;
    private final IntPredicate tracedColumns;
    private final boolean hasStencil;
    private final boolean writesColour;

    /** If the shader decides a fragment's depth, or whether one that fails changes the stencil, it must run first. */
    private final boolean testsLate;

    /** Whether all that a fragment can do is to leave its depth, if that is nearer. */
    private final boolean keepsNearerDepth;

    private boolean isAimed;
    private int triangle;
    private int row;
    private int rowStart;
    private int spanStart;
    private long firstDepth;
    private long step;

    Span(Framebuffer target, DrawCall draw, PixelTrace trace) {
        this.target = target;
        state = draw.state();
        this.draw = draw;
        this.trace = trace;
        tracedRows = trace.rowsIn(target);
        tracedColumns = trace.columnsIn(target);
        program = draw.shaders().program();
        runner = draw.shaders().fragments(draw.vertices().numbers(), gradients, target.height());
        results = runner.results();
        colours = new ColourWriter(target, state.blend(), results);
        hasStencil = !state.frontStencil().equals(Stencil.OFF)
                || !state.backStencil().equals(Stencil.OFF);
        writesColour = target.hasColour() && state.colourMask();
        testsLate = program.writesDepth()
                || (program.discards()
                        && (state.frontStencil().writesOnFail()
                                || state.backStencil().writesOnFail()));
        keepsNearerDepth = program.isConstant()
                && !writesColour
                && !hasStencil
                && state.depthMask()
                && state.depthFunc() == CompareFunc.LESS;
        if (program.isConstant()) {
            runner.shade(0, 1);
        }
    }

    /** The rows that follow are of this triangle. */
    void begin(VertexBuffer vertices, int triangle, int a, int b, int c) {
        this.triangle = triangle;
        gradients.set(vertices, a, b, c, state.offset());
        if (!program.isConstant()) {
            runner.beginTriangle(triangle, gradients.front, draw.mesh().triangles()[3 * triangle + 2]);
            runner.setCorners(vertices.numbers(), vertices.oneOverW, a, b, c);
        }
    }

    void fill(int x, int y, int count) {
        isAimed = false;
        row = y;
        rowStart = y * target.width();
        spanStart = x;
        firstDepth = (long) (gradients.depthAt(x, y) * (1 << FRACTION));
        step = (long) (gradients.depthAcross * (1 << FRACTION));
        int end = x + count;
        // An offset can push a depth out of range, and then it is clamped.
        if (testsLate || tracedRows.test(y) || !isInRange(depthOf(x)) || !isInRange(depthOf(end - 1))) {
            IntStream.range(x, end).forEach(this::shadeThenTest);
            return;
        }
        if (keepsNearerDepth) {
            target.keepNearer(rowStart + x, rowStart + end, firstDepth, step);
            return;
        }
        int first = firstPassing(x, end);
        while (first < end) {
            int stop = firstFailing(first + 1, Math.min(end, first + FragmentRunner.LONGEST_RUN));
            shade(first, stop);
            first = firstPassing(stop, end);
        }
    }

    private long depthOf(int x) {
        return (firstDepth + (x - spanStart) * step) >> FRACTION;
    }

    private static boolean isInRange(long depth) {
        return depth >= 0 && depth <= Framebuffer.FARTHEST;
    }

    /** Those that fail on the way may change the stencil. */
    private int firstPassing(int first, int end) {
        Stencil stencil = state.stencil(gradients.front);
        for (int x = first; x < end; x++) {
            int depth = (int) depthOf(x);
            if (state.depthFunc().passes(depth, target.depth(rowStart + x))
                    && (!hasStencil || stencil.passes(target.stencil(rowStart + x)))) {
                return x;
            }
            if (hasStencil && stencil.writesOnFail()) {
                target.test(rowStart + x, depth, false, state, gradients.front);
            }
        }
        return end;
    }

    private int firstFailing(int first, int end) {
        int stop = target.firstFailing(rowStart + first, rowStart + end, state.stencil(gradients.front));
        return target.firstFailing(rowStart + first, stop, state.depthFunc(), fineDepthOf(first), step) - rowStart;
    }

    private long fineDepthOf(int x) {
        return firstDepth + (x - spanStart) * step;
    }

    private void shade(int first, int end) {
        int kept = first;
        if (!program.isConstant()) {
            aim();
            runner.shade(first, end - first);
            for (int x = first; x < end && program.discards(); x++) {
                if (results.isDiscarded(x - first)) {
                    keep(kept, x, kept - first);
                    kept = x + 1;
                }
            }
        }
        keep(kept, end, kept - first);
    }

    private void aim() {
        if (!isAimed) {
            runner.beginRow(spanStart, row);
            isAimed = true;
        }
    }

    private void keep(int first, int end, int place) {
        if (state.depthMask()) {
            target.setDepths(rowStart + first, rowStart + end, fineDepthOf(first), step);
        }
        if (hasStencil) {
            target.applyStencil(rowStart + first, rowStart + end, state.stencil(gradients.front));
        }
        if (writesColour && program.isConstant()) {
            colours.fill(rowStart + first, end - first);
        } else if (writesColour) {
            colours.write(rowStart + first, end - first, place);
        }
    }

    /** The whole life of one fragment, in OpenGL's own order. */
    private void shadeThenTest(int x) {
        aim();
        if (!tracedRows.test(row) || !tracedColumns.test(x)) {
            runner.shade(x, 1);
            merge(x);
            return;
        }
        ShaderTrace steps = runner.trace(x);
        int stencil = target.stencil(rowStart + x);
        int stored = target.depth(rowStart + x);
        FragmentRecord.Fate fate = merge(x);
        float[] colour = results.floats();
        trace.add(new FragmentRecord(
                trace.currentDraw(),
                triangle,
                new Pixel(x, row),
                gradients.front,
                state,
                (double) shadedDepthOf(x) / Framebuffer.FARTHEST,
                (double) stored / Framebuffer.FARTHEST,
                stencil,
                steps,
                results.isDiscarded(0)
                        ? Rgba.DISCARD
                        : new Rgba(colour[0], colour[1], colour[2], Rgba.saturate(colour[3])),
                fate,
                target.colour.length == 0 ? 0 : target.colour[rowStart + x]));
    }

    private int shadedDepthOf(int x) {
        long depth = program.writesDepth() ? Math.round((double) results.depth(0) * Framebuffer.FARTHEST) : depthOf(x);
        return (int) Math.max(0, Math.min(Framebuffer.FARTHEST, depth));
    }

    private FragmentRecord.Fate merge(int x) {
        FragmentRecord.Fate fate =
                target.test(rowStart + x, shadedDepthOf(x), results.isDiscarded(0), state, gradients.front);
        if (fate == FragmentRecord.Fate.KEPT && writesColour) {
            colours.write(rowStart + x, 1, 0);
        }
        return fate;
    }
}
