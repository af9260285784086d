package shadowlab.shading;

import java.util.function.Predicate;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec4;
import shadowlab.raster.Blend;
import shadowlab.raster.DrawState;
import shadowlab.raster.Fragment;
import shadowlab.raster.Pipeline;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;

/**
 * What a technique draws with in the software renderer. Each draw has a name, for the trace.
 *
 * @param mask whether surfaces come out black and the technique's effect white, from the same draws and tests
 */
public record RenderPasses(Pipeline pipeline, Frustum camera, boolean mask, Sky sky) {
    public Mat4 clipFromWorld() {
        return camera.clipFromWorld();
    }

    /** The effect falls only on the fragments that the shader marks. */
    public void surface(String name, Mesh mesh, Shader shader, DrawState state) {
        pipeline.draw(name, mesh, mask ? new MaskShader(shader, Fragment::isMarked) : shader, state);
    }

    /** The effect falls on every fragment that is kept. */
    public void effect(String name, Mesh mesh, Shader shader, DrawState state) {
        pipeline.draw(
                name,
                mesh,
                mask ? new MaskShader(shader, fragment -> true) : shader,
                mask ? state.with(Blend.REPLACE) : state);
    }

    private record MaskShader(Shader shader, Predicate<Fragment> isWhite) implements Shader {
        @Override
        public int varyings() {
            return shader.varyings();
        }

        @Override
        public Vec4 vertex(Vertex vertex) {
            return shader.vertex(vertex);
        }

        @Override
        public Rgba fragment(Fragment fragment) {
            if (shader.fragment(fragment).isDiscarded()) {
                return Rgba.DISCARD;
            }
            return isWhite.test(fragment) ? Rgba.WHITE : Rgba.BLACK;
        }
    }
}
