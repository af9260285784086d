package shadowlab.projection;

import java.util.List;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.raster.DepthMap;
import shadowlab.raster.Fragment;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.scene.Scene;
import shadowlab.shading.DepthPass;
import shadowlab.shading.Drawable;

/** Whether a projector can see a point, by a depth map drawn from its lens. */
record ProjectorOcclusion(DepthMap map, Mat4 textureFromWorld) {
    private static final int SIZE = 1024;

    /** In texels: just over half a diagonal, which is as far as a point can be from where its texel was measured. */
    private static final double LIFT = 0.8;

    private static final double ROUNDING = 2.0 / Framebuffer.FARTHEST;

    static ProjectorOcclusion draw(Frustum projector, Scene scene, Pipeline pipeline) {
        List<Drawable> occluders = Drawable.allIn(scene).stream()
                .filter(drawable -> drawable.casts() && drawable.mayTouch(projector))
                .toList();
        return new ProjectorOcclusion(
                DepthPass.draw(occluders, projector, SIZE, SIZE, pipeline), ProjectedPoint.textureFromWorld(projector));
    }

    /** The point is first lifted off its face, or half of the face would hide behind its own texels. */
    boolean sees(Vec3 point, Vec3 faceNormal, Fragment fragment) {
        double side = Math.signum(faceNormal.dot(map.frustum().towardsLens(point)));
        Vec3 lifted = textureFromWorld.move(point.plus(faceNormal.unit().times(side * LIFT * map.texelSizeAt(point))));
        double stored = fragment.note("stored", map.storedAt(new Vec2(lifted.x(), lifted.y())));
        return fragment.test("seen", lifted.z() - ROUNDING <= stored);
    }
}
