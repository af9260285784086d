package shadowlab.shading;

import java.util.List;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec4;
import shadowlab.raster.DepthMap;
import shadowlab.raster.DrawState;
import shadowlab.raster.FlatColourShader;
import shadowlab.raster.Fragment;
import shadowlab.raster.Pipeline;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;

/** Draws only how far away things are, from any point of view. */
public final class DepthPass {
    private DepthPass() {}

    private record DepthShader(Mat4 clipFromModel, Materials materials) implements Shader {
        @Override
        public int varyings() {
            return 3;
        }

        @Override
        public Shader simplest() {
            return materials.cutsOut() ? this : new FlatColourShader(clipFromModel, Rgba.BLACK);
        }

        @Override
        public Vec4 vertex(Vertex vertex) {
            vertex.pass(0, vertex.uvAndAlpha());
            return clipFromModel.times(vertex.position());
        }

        @Override
        public Rgba fragment(Fragment fragment) {
            return materials.of(fragment).isHole(fragment, 0) ? Rgba.DISCARD : Rgba.BLACK;
        }
    }

    public static DepthMap draw(List<Drawable> drawables, Frustum from, int width, int height, Pipeline pipeline) {
        return new DepthMap(
                from,
                pipeline.drawDepth(
                        width,
                        height,
                        aside -> drawables.forEach(drawable -> aside.draw(
                                drawable.name(),
                                drawable.model().merged().shape(),
                                new DepthShader(
                                        from.clipFromWorld().times(drawable.worldFromModel()), Materials.of(drawable)),
                                DrawState.OPAQUE.frontOnlyIf(drawable.hidesBackFrom(from))))));
    }
}
