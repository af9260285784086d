package shadowlab.render;

import shadowlab.figure.LineRibbons;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.geometry.Viewpoint;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;

/**
 * Draws wires, fading their edges so that they are smooth even while the scene moves.
 *
 * @param sample the width of one of the frame's pixels, in the viewport's
 */
record RibbonShader(Viewport viewport, Mat4 clipFromWorld, LineRibbons.Ribbon ribbon, double sample) implements Shader {
    /** In pixels' widths. A wire on the floor has half its width in it, and is brought this much nearer. */
    private static final double PULL = 5;

    @Override
    public int varyings() {
        return 1;
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        Vec3 point = vertex.position().xyz();
        Viewpoint view = viewport.frustum().viewpoint();
        Vec3 towardsEye = viewport.isOrthographic()
                ? view.back()
                : view.eye().minus(point).unit();
        vertex.pass(0, vertex.uv().x());
        return clipFromWorld.times(
                point.plus(towardsEye.times(PULL * viewport.pixelAt(point))).asPoint());
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        double covered = Rgba.saturate(0.5 + (ribbon.width() / 2 - Math.abs(fragment.number(0))) / sample);
        return Rgba.opaque(ribbon.colour().getRGB()).withAlpha(ribbon.opacity() * covered);
    }
}
