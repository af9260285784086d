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

/** A body as rays see it. They are taken into the model's own space, so that moving it leaves its hierarchy as it is. */
record Occluder(Drawable body, Mat4 modelFromWorld, Bvh bvh, Materials materials) implements Bvh.Holes {
    /** A hierarchy holds only its mesh's arrays, so it goes when the mesh does. */
    private static final Map<Mesh, Bvh> BUILT = Collections.synchronizedMap(new WeakHashMap<>());

    static Occluder of(Drawable body) {
        return new Occluder(
                body,
                body.worldFromModel().inverse(),
                BUILT.computeIfAbsent(body.model().merged().shape(), Bvh::new),
                Materials.of(body));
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
        Mesh mesh = body.model().merged().shape();
        Vec3 uvAndAlpha = Vec3.ZERO;
        Vec3 shares = new Vec3(1 - second - third, second, third);
        for (int corner = 0; corner < 3; corner++) {

            int vertex = mesh.triangles()[3 * triangle + corner];
            uvAndAlpha = uvAndAlpha.plus(mesh.uvAndAlpha(vertex).times(shares.get(corner)));
        }
        return !material.isHole(uvAndAlpha);
    }
}
