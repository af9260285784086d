package shadowlab.shading;

import shadowlab.geometry.Frustum;
import shadowlab.geometry.Vec4;
import shadowlab.raster.Fragment;
import shadowlab.raster.OneColour;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.scene.Light;

/** An ordinary lit object, or the floor. */
public record SurfaceShader(Placement placement, Materials materials, Shading shading) implements Shader {
    public static SurfaceShader of(Body body, Light light, Frustum camera) {
        return new SurfaceShader(
                Placement.of(body.worldFromModel(), camera), Materials.of(body), Shading.of(light, camera.viewpoint()));
    }

    @Override
    public int varyings() {
        return Placement.varyingsFor(materials);
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        return placement.vertexFor(materials, vertex);
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        placement.note(fragment);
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
                        && !only.finish().singleSided()
                ? new OneColour(placement.clipFromModel(), only.colour().times(shading.room()))
                : this;
    }

    public double brightness(Fragment fragment) {
        return shading.brightness(placement.world(fragment), placement.normal(fragment));
    }
}
