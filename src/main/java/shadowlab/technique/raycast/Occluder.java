package shadowlab.technique.raycast;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import shadowlab.geometry.Line;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.shading.Drawable;
import shadowlab.shading.Material;
import shadowlab.shading.Materials;

/** A caster as rays see it. They are taken into the model's own space, so that moving it leaves its hierarchy as it is. */
record Occluder(Drawable drawable, Mat4 modelFromWorld, Bvh bvh, Materials materials) implements Bvh.AlphaTest {
    /** A hierarchy holds only its mesh's arrays, so it goes when the mesh does. */
    private static final Map<Mesh, Bvh> BUILT = Collections.synchronizedMap(new WeakHashMap<>());

    static Occluder of(Drawable drawable) {
        return new Occluder(
                drawable,
                drawable.worldFromModel().inverse(),
                BUILT.computeIfAbsent(drawable.model().merged().shape(), Bvh::new),
                Materials.of(drawable));
    }

    boolean blocks(Line ray, double limit) {
        Line inModel = new Line(
                modelFromWorld.times(ray.origin().asPoint()).xyz(),
                modelFromWorld.times(ray.direction().asDirection()).xyz());
        return bvh.blocks(inModel, limit, this);
    }

    @Override
    public boolean isSolid(int triangle, double second, double third) {
        Material material = materials.of(triangle);
        if (!material.options().cutsOut()) {
            return true;
        }
        Mesh mesh = drawable.model().merged().shape();
        Vec3 uvAndAlpha = Vec3.ZERO;
        Vec3 shares = new Vec3(1 - second - third, second, third);
        for (int corner = 0; corner < 3; corner++) {

            int vertex = mesh.triangles()[3 * triangle + corner];
            uvAndAlpha = uvAndAlpha.plus(mesh.uvAndAlpha(vertex).times(shares.get(corner)));
        }
        return !material.isHole(uvAndAlpha);
    }
}
