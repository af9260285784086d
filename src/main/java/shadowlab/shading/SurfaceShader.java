package shadowlab.shading;

import shadowlab.geometry.Vec4;
import shadowlab.raster.FlatColourShader;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.scene.Scene;

/** An ordinary lit object, or the floor. */
public record SurfaceShader(VertexTransform transform, Materials materials, SurfaceLighting shading) implements Shader {
    public static SurfaceShader of(Drawable drawable, Scene scene, RenderPasses passes) {
        return new SurfaceShader(
                VertexTransform.of(drawable.worldFromModel(), passes.camera()),
                Materials.of(drawable),
                SurfaceLighting.of(scene.light(), passes.camera().viewpoint()));
    }

    @Override
    public int varyings() {
        return VertexTransform.varyingsFor(materials);
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        return transform.vertexFor(materials, vertex);
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        transform.note(fragment);
        Material material = materials.of(fragment);
        if (materials.isUnseen(material, fragment)) {
            return Rgba.DISCARD;
        }
        return material.withEmission(
                material.at(fragment).times(material.lit() ? brightness(fragment) : shading.room()), fragment);
    }

    @Override
    public Shader simplest() {
        Material only = materials.parts().get(0);
        return materials.parts().size() == 1
                        && !only.lit()
                        && materials.plain()
                        && !only.options().singleSided()
                ? new FlatColourShader(transform.clipFromModel(), only.colour().times(shading.room()))
                : this;
    }

    public double brightness(Fragment fragment) {
        return shading.brightness(transform.world(fragment), transform.normal(fragment));
    }
}
