package shadowlab.raster;

import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec4;

/** One colour, unlit. */
record FlatShader(Mat4 clipFromModel, Rgba colour) implements Shader {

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
