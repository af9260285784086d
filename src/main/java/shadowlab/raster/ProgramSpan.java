package shadowlab.raster;

import java.util.List;
import shadowlab.glsl.FragmentRunner;
import shadowlab.glsl.Program;

/** The fragments of a GLSL program. Those that pass the early tests are shaded in runs, with one call for each run. */
final class ProgramSpan extends Span {
    private final DrawCall draw;
    private final Program program;
    private final FragmentRunner runner;
    private final ColourWriter colours;
    private final PixelTrace trace;
    private final boolean hasStencil;
    private final boolean writesColour;

    /** If the shader decides a fragment's depth, or whether one that fails changes the stencil, it must run first. */
    private final boolean testsLate;

    private boolean isAimed;
    private int rowStart;
    private int spanStart;
    private long firstDepth;
    private long step;

    ProgramSpan(Framebuffer target, DrawCall draw, Program.Bound bound, PixelTrace trace) {
        super(target, draw);
        this.draw = draw;
        this.trace = trace;
        program = bound.program();
        runner = bound.fragments(draw.vertices().numbers(), gradients, target.width(), target.height());
        colours = new ColourWriter(target, state.blend(), runner.results());
        hasStencil = !state.frontStencil().equals(Stencil.OFF)
                || !state.backStencil().equals(Stencil.OFF);
        writesColour = target.hasColour() && state.colourMask() != 0;
        testsLate = program.writesDepth()
                || (program.discards()
                        && (state.frontStencil().writesOnFail()
                                || state.backStencil().writesOnFail()));
        if (program.isConstant()) {
            runner.beginRow(0, 0);
            runner.shade(0, 1);
        }
    }

    @Override
    void begin(VertexBuffer vertices, int triangle, int a, int b, int c) {
        super.begin(vertices, triangle, a, b, c);
        runner.beginTriangle(triangle, gradients.front, draw.mesh().triangles()[3 * triangle + 2]);
        runner.setCorners(vertices.numbers(), vertices.oneOverW, a, b, c);
    }

    @Override
    void fill(int x, int y, int count) {
        isAimed = false;
        rowStart = y * target.width();
        spanStart = x;
        firstDepth = depthAt(x, y);
        step = depthStep();
        int end = x + count;
        if (testsLate || y == trace.pixel().y()) {
            fillOneByOne(x, end, y);
            return;
        }
        int first = x;
        while (first < end) {
            int failing = firstFailing(first, end);
            if (failing > first) {
                shade(first, failing, y);
            }
            first = firstPassing(failing, end);
        }
    }

    private int depthOf(int x) {
        return Math.max(0, Math.min(Framebuffer.FARTHEST, (int) ((firstDepth + (x - spanStart) * step) >> FRACTION)));
    }

    private boolean passesEarly(int x) {
        return state.depthFunc().passes(depthOf(x), target.depth(rowStart + x))
                && (!hasStencil || state.stencil(gradients.front).passes(target.stencil(rowStart + x)));
    }

    private int firstFailing(int first, int end) {
        if (state.depthFunc() == CompareFunc.ALWAYS && !hasStencil) {
            return end;
        }
        for (int x = first; x < end; x++) {
            if (!passesEarly(x)) {
                return x;
            }
        }
        return end;
    }

    /** Those that fail on the way may change the stencil. */
    private int firstPassing(int first, int end) {
        boolean writes = state.stencil(gradients.front).writesOnFail();
        for (int x = first; x < end; x++) {
            if (passesEarly(x)) {
                return x;
            }
            if (writes) {
                target.test(rowStart + x, depthOf(x), false, state, gradients.front);
            }
        }
        return end;
    }

    private void shade(int first, int end, int y) {
        if (program.isConstant()) {
            keep(first, end);
            return;
        }
        aim(y);
        runner.shade(first, end);
        int kept = first;
        for (int x = first; x < end && program.discards(); x++) {
            if (isDiscarded(x)) {
                keep(kept, x);
                kept = x + 1;
            }
        }
        keep(kept, end);
    }

    private void aim(int y) {
        if (!isAimed) {
            runner.beginRow(spanStart, y);
            isAimed = true;
        }
    }

    private boolean isDiscarded(int x) {
        return runner.results()[runner.placeOf(x) + FragmentRunner.DISCARDED] != 0;
    }

    private void keep(int first, int end) {
        if (state.depthMask()) {
            for (int x = first; x < end; x++) {
                target.setDepth(rowStart + x, depthOf(x));
            }
        }
        if (hasStencil) {
            target.applyStencil(rowStart + first, rowStart + end, state.stencil(gradients.front));
        }
        if (writesColour && program.isConstant()) {
            colours.fill(rowStart + first, rowStart + end);
        } else if (writesColour) {
            colours.write(rowStart + first, rowStart + end, runner.placeOf(first));
        }
    }

    /** OpenGL's own order: the shader, and then the tests. */
    private void fillOneByOne(int first, int end, int y) {
        aim(y);
        runner.shade(first, end);
        for (int x = first; x < end; x++) {
            if (x == trace.pixel().x() && y == trace.pixel().y()) {
                mergeTraced(x);
            } else {
                merge(x);
            }
        }
        if (program.isConstant()) {
            runner.beginRow(0, 0);
            runner.shade(0, 1);
        }
    }

    private int shadedDepthOf(int x) {
        if (!program.writesDepth()) {
            return depthOf(x);
        }
        return (int) Math.round(
                Rgba.saturate(runner.results()[runner.placeOf(x) + FragmentRunner.DEPTH]) * Framebuffer.FARTHEST);
    }

    private FragmentRecord.Fate merge(int x) {
        FragmentRecord.Fate fate = target.test(rowStart + x, shadedDepthOf(x), isDiscarded(x), state, gradients.front);
        if (fate == FragmentRecord.Fate.KEPT && writesColour) {
            colours.write(rowStart + x, rowStart + x + 1, runner.placeOf(x));
        }
        return fate;
    }

    private void mergeTraced(int x) {
        List<TraceNote> notes =
                runner.trace(x).stream().<TraceNote>map(TraceNote.Assigned::new).toList();
        int stencil = target.stencil(rowStart + x);
        int stored = target.depth(rowStart + x);
        FragmentRecord.Fate fate = merge(x);
        trace.add(new FragmentRecord(
                draw.name(),
                fragment.triangle(),
                gradients.front,
                state,
                (double) shadedDepthOf(x) / Framebuffer.FARTHEST,
                (double) stored / Framebuffer.FARTHEST,
                stencil,
                notes,
                isDiscarded(x) ? Rgba.DISCARD : colours.colourAt(runner.placeOf(x)),
                fate,
                target.colour[rowStart + x] | Framebuffer.OPAQUE));
    }
}
