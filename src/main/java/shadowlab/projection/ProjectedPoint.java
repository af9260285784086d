package shadowlab.projection;

import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Tolerance;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;

/** One point's way from the world to a projector's picture. */
public record ProjectedPoint(Vec3 view, Vec4 clip) {

    /** Does the × 0.5 + 0.5 before the divide, as 0.5 x + 0.5 w. */
    public static final Mat4 TEXTURE_FROM_CLIP =
            Mat4.translation(new Vec3(0.5, 0.5, 0.5)).times(Mat4.scaling(0.5));

    public static ProjectedPoint of(Frustum projector, Vec3 point) {
        Vec3 view = projector.viewpoint().toView(point);
        return new ProjectedPoint(view, projector.lens().clipFromView().times(view.asPoint()));
    }

    /** The whole way in one matrix, but for the divide. */
    public static Mat4 textureFromWorld(Frustum projector) {
        return TEXTURE_FROM_CLIP.times(projector.clipFromWorld());
    }

    /** A point level with a perspective lens has w = 0, and no place in the picture. */
    public boolean canDivide() {
        return !Tolerance.isZero(clip.w(), view.length());
    }

    /** From −1 to 1 across the frustum. */
    public Vec3 divided() {
        return clip.divided();
    }

    /** u, v and depth, each from 0 to 1 across the frustum. */
    public Vec3 texture() {
        return divided().times(0.5).plus(new Vec3(0.5, 0.5, 0.5));
    }

    public boolean isInFront() {
        return canDivide() && clip.w() > 0;
    }

    public boolean isInPicture() {
        return canDivide()
                && inUnitRange(texture().x())
                && inUnitRange(texture().y());
    }

    public boolean isInRange() {
        return canDivide() && inUnitRange(texture().z());
    }

    public boolean isInside() {
        return isInFront() && isInPicture() && isInRange();
    }

    /** The edge is inside, even if rounding puts a point a hair past it. */
    private static boolean inUnitRange(double value) {
        double past = Math.abs(value - 0.5) - 0.5;
        return past <= 0 || Tolerance.isZero(past, 1);
    }
}
