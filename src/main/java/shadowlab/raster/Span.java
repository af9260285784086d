package shadowlab.raster;

import java.util.Arrays;

/** Turns a run of one triangle's fragments into pixels. {@link ShadedSpan} is the whole way; the others are short cuts. */
abstract class Span {
    /** Depth is stepped along a row as a whole number with this many more bits. */
    static final int FRACTION = 20;

    final Framebuffer target;
    final DrawState state;
    final Fragment fragment;
    final Gradients gradients = new Gradients();

    /** What a fragment that is drawn makes of each stencil value, or −1 where it is not admitted. */
    private final int[] nextStencil = new int[256];

    private final int mostDeeper;
    private final int leastDeeper;
    private final boolean writesDepth;

    Span(Framebuffer target, Draw draw) {
        this.target = target;
        state = draw.state();
        fragment = new Fragment(draw.vertices());
        Arrays.setAll(
                nextStencil,
                value -> state.stencil().admits(value)
                        ? Math.min(255, state.stencil().onDraw().applyAsInt(value))
                        : -1);
        leastDeeper = state.depthTest() == DrawState.DepthTest.EQUAL ? 0 : Integer.MIN_VALUE;
        mostDeeper = switch (state.depthTest()) {
            case LESS -> -1;
            case EQUAL -> 0;
            case ALWAYS -> Integer.MAX_VALUE;
        };
        writesDepth = state.writesDepth();
    }

    static Span of(Framebuffer target, Draw draw, Trace trace) {
        if (trace.isOn()) {
            return new ShadedSpan(target, draw, trace);
        }
        if (draw.shader() instanceof OneColour plain) {
            return target.colour.length == 0
                    ? new DepthSpan(target, draw)
                    : new OneColourSpan(target, draw, plain.colour());
        }
        return draw.shader() instanceof RowShader shader
                ? new RowSpan(target, draw, shader)
                : new ShadedSpan(target, draw, trace);
    }

    /** The spans that follow are of this triangle. */
    final void begin(VertexBuffer vertices, int triangle, int a, int b, int c) {
        fragment.begin(vertices, triangle, a, b, c);
        gradients.set(vertices, a, b, c, state.offset());
    }

    abstract void fill(int x, int y, int count);

    final long depthAt(int x, int y) {
        return (long) (gradients.depthAt(x, y) * (1 << FRACTION));
    }

    final long depthStep() {
        return (long) (gradients.depthAcross * (1 << FRACTION));
    }

    final boolean passesStencil(int pixel) {
        return nextStencil[Byte.toUnsignedInt(target.stencil[pixel])] >= 0;
    }

    final boolean passes(int pixel, int depth) {
        int deeper = depth - target.depth(pixel);
        return deeper <= mostDeeper && deeper >= leastDeeper && passesStencil(pixel);
    }

    final void writeStencilAndDepth(int pixel, int depth) {
        target.stencil[pixel] = (byte) nextStencil[Byte.toUnsignedInt(target.stencil[pixel])];
        if (writesDepth) {
            target.setDepth(pixel, depth);
        }
    }
}
