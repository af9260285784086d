package shadowlab.technique;

import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec4;
import shadowlab.raster.DrawState;
import shadowlab.raster.Fragment;
import shadowlab.raster.Pipeline;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;

/**
 * What a technique draws with in the software renderer.
 *
 * @param mask whether surfaces come out black and the technique's effect white, from the same draws and tests
 */
public record Passes(Pipeline pipeline, Frustum camera, boolean mask) {

    public Mat4 clipFromWorld() {
        return camera.clipFromWorld();
    }

    public void surface(Mesh mesh, Shader shader, DrawState state) {
        pipeline.draw(mesh, mask ? new Recoloured(shader, Rgba.BLACK) : shader, state);
    }

    public void effect(Mesh mesh, Shader shader, DrawState state) {
        pipeline.draw(mesh, mask ? new Recoloured(shader, Rgba.WHITE) : shader, state);
    }

    private record Recoloured(Shader shader, Rgba colour) implements Shader {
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
            return shader.fragment(fragment).isDiscarded() ? Rgba.DISCARD : colour;
        }
    }
}
