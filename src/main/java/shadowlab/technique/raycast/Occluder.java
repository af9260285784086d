package shadowlab.technique.raycast;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import shadowlab.asset.Model;
import shadowlab.geometry.Line;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Sampler;
import shadowlab.shading.Drawable;

/** A caster as rays see it. They are taken into the model's own space, so that moving it leaves its hierarchy as it is. */
record Occluder(Drawable drawable, Mat4 modelFromWorld, Bvh bvh, List<Optional<Sampler>> textures)
        implements Bvh.AlphaTest {
    /** A hierarchy holds only its mesh's arrays, so it goes when the mesh does. */
    private static final Map<Mesh, Bvh> BUILT = Collections.synchronizedMap(new WeakHashMap<>());

    static Occluder of(Drawable drawable) {
        return new Occluder(
                drawable,
                drawable.worldFromModel().inverse(),
                BUILT.computeIfAbsent(drawable.model().merged().shape(), Bvh::new),
                drawable.model().parts().stream()
                        .map(part -> Optional.ofNullable(part.texture())
                                .filter(it -> part.cutsOut())
                                .map(Sampler::new))
                        .toList());
    }

    boolean blocks(Line ray, double limit) {
        Line inModel = new Line(
                modelFromWorld.times(ray.origin().asPoint()).xyz(),
                modelFromWorld.times(ray.direction().asDirection()).xyz());
        return bvh.blocks(inModel, limit, this);
    }

    @Override
    public boolean isSolid(int triangle, double second, double third) {
        int index =
                textures.size() == 1 ? 0 : drawable.model().merged().partOf().applyAsInt(triangle);
        Model.Part part = drawable.model().parts().get(index);
        if (!part.cutsOut()) {
            return true;
        }
        Mesh mesh = drawable.model().merged().shape();
        Vec3 uvAndAlpha = Vec3.ZERO;
        Vec3 shares = new Vec3(1 - second - third, second, third);
        for (int corner = 0; corner < 3; corner++) {

            int vertex = mesh.triangles()[3 * triangle + corner];
            uvAndAlpha = uvAndAlpha.plus(mesh.uvAndAlpha(vertex).times(shares.get(corner)));
        }
        Vec2 uv = new Vec2(uvAndAlpha.x(), uvAndAlpha.y());
        double ofTexture = textures.get(index).map(it -> it.at(uv).alpha()).orElse(1.0);
        double ofVertices = part.surface().colours().length > 0 ? uvAndAlpha.z() : 1;
        return ofTexture * ofVertices * part.options().alpha() >= part.options().cutoff();
    }
}
