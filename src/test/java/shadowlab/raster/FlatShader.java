package shadowlab.raster;

import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec4;

/** Draws what {@link FlatColourShader} draws, but the pipeline has no shortcut for it and runs it on every fragment. */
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
