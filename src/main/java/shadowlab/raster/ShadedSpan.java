package shadowlab.raster;

import java.util.ArrayList;
import java.util.List;

/** The life of each fragment: the tests, the fragment shader, and the writes. */
final class ShadedSpan extends Span {
    private final String name;
    private final Shader shader;
    private final PixelTrace trace;
    private final int traced;

    ShadedSpan(Framebuffer target, DrawCall draw, Shader shader, PixelTrace trace) {
        super(target, draw);
        name = draw.name();
        this.shader = shader;
        this.trace = trace;
        Pixel pixel = trace.pixel();
        traced = target.has(pixel.x(), pixel.y()) ? pixel.y() * target.width() + pixel.x() : -1;
    }

    @Override
    void fill(int x, int y, int count) {
        long step = depthStep();
        long fineDepth = depthAt(x, y);
        fragment.y = y;
        for (int i = 0; i < count; i++, fineDepth += step) {
            int pixel = y * target.width() + x + i;
            int depth = (int) (fineDepth >> FRACTION);
            fragment.x = x + i;
            fragment.weigh(gradients.shareOfA(x + i, y), gradients.shareOfB(x + i, y));
            if (pixel == traced) {
                shadeTraced(pixel, depth);
            } else if (needsShading(pixel, depth)) {
                target.merge(pixel, depth, shader.fragment(fragment), state, gradients.front);
            }
        }
    }

    /** A GPU's early tests. A fragment that fails them must still be shaded if only a discard would spare the stencil. */
    private boolean needsShading(int pixel, int depth) {
        Stencil stencil = state.stencil(gradients.front);
        return (state.depthFunc().passes(depth, target.depth(pixel)) && stencil.passes(target.stencil(pixel)))
                || stencil.writesOnFail();
    }

    /** A fragment that has already failed is shaded too, to show what it would have been. */
    private void shadeTraced(int pixel, int depth) {
        int stencil = target.stencil(pixel);
        int stored = target.depth(pixel);
        List<TraceNote> notes = new ArrayList<>();
        fragment.notes = notes;
        Rgba colour = shader.fragment(fragment);
        fragment.notes = null;
        FragmentRecord.Fate fate = target.merge(pixel, depth, colour, state, gradients.front);
        trace.add(new FragmentRecord(
                name,
                fragment.triangle(),
                gradients.front,
                state,
                (double) depth / Framebuffer.FARTHEST,
                (double) stored / Framebuffer.FARTHEST,
                stencil,
                notes,
                colour,
                fate,
                target.colour[pixel]));
    }
}
