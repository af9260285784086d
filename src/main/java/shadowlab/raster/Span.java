package shadowlab.raster;

/**
 * Turns a run of one triangle's fragments into pixels. {@link ProgramSpan} does it for GLSL. For a shader in
 * Java, {@link ShadedSpan} is the whole way, and the others are short cuts.
 */
abstract class Span {
    /** Depth is stepped along a row as a whole number with this many more bits. */
    static final int FRACTION = 20;

    final Framebuffer target;
    final DrawState state;
    final Fragment fragment;
    final Gradients gradients = new Gradients();

    /** The front face's stencil test and operation for each stored value, so that a short cut's loop has no switch. */
    private final boolean[] passesStencil = new boolean[256];

    private final byte[] stencilOnPass = new byte[256];
    private final CompareFunc depthFunc;
    private final boolean depthMask;

    Span(Framebuffer target, DrawCall draw) {
        this.target = target;
        state = draw.state();
        fragment = new Fragment(draw.vertices());
        depthFunc = state.depthFunc();
        depthMask = state.depthMask();
        for (int stored = 0; stored < 256; stored++) {
            passesStencil[stored] = state.frontStencil().passes(stored);
            stencilOnPass[stored] = (byte) state.frontStencil().after(stored, true);
        }
    }

    static Span of(Framebuffer target, DrawCall draw, Shader shader, PixelTrace trace) {
        DrawState state = draw.state();
        if (!trace.isOn() && !target.isFloat() && allowsShortCuts(state)) {
            if (shader instanceof FlatColourShader plain && !plain.colour().isDiscarded()) {
                if (target.hasColour()) {
                    return new FlatColourSpan(target, draw, plain.colour());
                }
                if (state.depthFunc() == CompareFunc.LESS
                        && state.depthMask()
                        && state.frontStencil().equals(Stencil.OFF)) {
                    return new DepthSpan(target, draw);
                }
            }
            if (shader instanceof RowShader rows
                    && target.hasColour()
                    && state.blend().isOff()) {
                return new RowShaderSpan(target, draw, rows);
            }
        }
        return new ShadedSpan(target, draw, shader, trace);
    }

    private static boolean allowsShortCuts(DrawState state) {
        return state.frontStencil().equals(state.backStencil())
                && !state.frontStencil().writesOnFail()
                && state.colourMask() == DrawState.ALL_CHANNELS;
    }

    /** The spans that follow are of this triangle. */
    void begin(VertexBuffer vertices, int triangle, int a, int b, int c) {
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

    /** For the short cuts. */
    final boolean passes(int pixel, int depth) {
        return depthFunc.passes(depth, target.depth(pixel)) && passesStencil[target.stencil(pixel)];
    }

    final void writeStencilAndDepth(int pixel, int depth) {
        target.stencil[pixel] = stencilOnPass[target.stencil(pixel)];
        if (depthMask) {
            target.setDepth(pixel, depth);
        }
    }
}
