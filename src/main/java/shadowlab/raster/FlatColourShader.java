package shadowlab.raster;

import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec4;

/**
 * The simplest shader: a matrix, and one colour. The pipeline knows it, and fills its spans without running it. Most of a
 * frame's pixels are plain floor, plain shadow or depth alone, so this is most of its speed.
 */
public record FlatColourShader(Mat4 clipFromModel, Rgba colour) implements Shader {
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
