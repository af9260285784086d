package shadowlab.raster;

import java.util.ArrayList;
import java.util.List;

/** The life of each fragment: the tests, the fragment shader, and the writes. */
final class ShadedSpan extends Span {
    private final String name;
    private final Shader shader;
    private final Trace trace;
    private final int traced;

    ShadedSpan(Framebuffer target, Draw draw, Trace trace) {
        super(target, draw);
        name = draw.name();
        shader = draw.shader();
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
            } else if (passes(pixel, depth)) {
                Rgba colour = shader.fragment(fragment);
                if (!colour.isDiscarded()) {
                    write(pixel, depth, colour);
                }
            }
        }
    }

    private void write(int pixel, int depth, Rgba colour) {
        writeStencilAndDepth(pixel, depth);
        if (target.colour.length > 0) {
            target.colour[pixel] = state.blend().apply(colour, target.colour[pixel]);
        }
    }

    /** A fragment that has already failed is shaded too, to show what it would have been. */
    private void shadeTraced(int pixel, int depth) {
        int stencil = Byte.toUnsignedInt(target.stencil[pixel]);
        int stored = target.depth(pixel);
        List<Note> notes = new ArrayList<>();
        fragment.notes = notes;
        Rgba colour = shader.fragment(fragment);
        fragment.notes = null;
        Visit.Fate fate = !passesStencil(pixel)
                ? Visit.Fate.FAILED_STENCIL
                : !passes(pixel, depth)
                        ? Visit.Fate.FAILED_DEPTH
                        : colour.isDiscarded() ? Visit.Fate.DISCARDED : Visit.Fate.KEPT;
        if (fate == Visit.Fate.KEPT) {
            write(pixel, depth, colour);
        }
        trace.add(new Visit(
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
