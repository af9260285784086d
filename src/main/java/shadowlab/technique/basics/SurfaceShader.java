package shadowlab.technique.basics;

import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec4;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.technique.Shading;

/** An ordinary lit object. */
record SurfaceShader(Mat4 worldFromModel, Mat4 clipFromModel, Material material, Shading shading) implements Shader {
    private static final int WORLD = 0;
    private static final int NORMAL = 3;
    private static final int UV = 6;

    @Override
    public int varyings() {
        return 8;
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        vertex.pass(WORLD, worldFromModel.times(vertex.position()).xyz());
        vertex.pass(NORMAL, worldFromModel.times(vertex.normal()).xyz());
        vertex.pass(UV, vertex.uv());
        return clipFromModel.times(vertex.position());
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        Rgba colour = material.at(fragment, UV);
        if (colour.alpha() < Material.CUTOFF) {
            return Rgba.DISCARD;
        }
        return material.lit() ? colour.times(shading.brightness(fragment.vec3(WORLD), fragment.vec3(NORMAL))) : colour;
    }
}
