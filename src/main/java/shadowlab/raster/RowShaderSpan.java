package shadowlab.raster;

import shadowlab.geometry.Vec4;

/** Has a {@link RowShader} colour the whole run, and then tests each fragment. */
final class RowShaderSpan extends Span {
    private final RowShader shader;
    private final int[] colours;

    RowShaderSpan(Framebuffer target, DrawCall draw, RowShader shader) {
        super(target, draw);
        this.shader = shader;
        colours = new int[target.width()];
    }

    @Override
    void fill(int x, int y, int count) {
        Vec4 varyings = varyingsAt(x, y);
        shader.shadeRow(varyings, varyingsAt(x + 1, y).minus(varyings), colours, count);
        copy(y * target.width() + x, count, depthAt(x, y), depthStep());
    }

    private void copy(int first, int count, long firstDepth, long step) {
        long depth = firstDepth;
        for (int i = 0; i < count; i++, depth += step) {
            if (passes(first + i, (int) (depth >> FRACTION))) {
                target.colour[first + i] = colours[i];
                writeStencilAndDepth(first + i, (int) (depth >> FRACTION));
            }
        }
    }

    private Vec4 varyingsAt(int x, int y) {
        return fragment.firstFourOverW(gradients.shareOfA(x, y), gradients.shareOfB(x, y));
    }
}
