package shadowlab.technique.basics;

import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec4;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;

/** One colour, unlit. */
public record FlatShader(Mat4 clipFromModel, Rgba colour) implements Shader {

    @Override
    public int varyings() {
        return 0;
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        return clipFromModel.times(vertex.position());
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        return colour;
    }
}
