package shadowlab.geometry;

/** Where a camera or a projector stands, and its own three axes. It looks against {@code back}, down its −z. */
public record Viewpoint(Vec3 eye, Vec3 right, Vec3 up, Vec3 back) {

    /** Looks at a target with +y up. Looking straight down, +x is to the right. */
    public static Viewpoint lookingAt(Vec3 eye, Vec3 target) {
        Vec3 back = eye.equals(target) ? Vec3.Z : eye.minus(target).unit();
        Vec3 level = Vec3.Y.cross(back);
        Vec3 right = level.isZero() ? Vec3.X : level.unit();
        return new Viewpoint(eye, right, back.cross(right), back);
    }

    /** Faces a flat sheet that these two unit vectors span. */
    public static Viewpoint flat(Vec3 origin, Vec3 right, Vec3 up) {
        return new Viewpoint(origin, right, up, right.cross(up));
    }

    public Vec3 forward() {
        return back.negated();
    }

    /** The turn about x that, followed by the yaw about y, gives these axes. It must have no roll. */
    public double pitch() {
        return Degrees.atan2(-back.y(), up.y());
    }

    public double yaw() {
        return Degrees.atan2(-right.z(), right.x());
    }

    public Mat4 viewFromWorld() {
        return Mat4.placing(right, up, back, Vec3.ZERO).transposed().times(Mat4.translation(eye.negated()));
    }

    public Vec3 toView(Vec3 world) {
        Vec3 offset = world.minus(eye);
        return new Vec3(offset.dot(right), offset.dot(up), offset.dot(back));
    }

    public Vec3 toWorld(double x, double y, double z) {
        return eye.plus(right.times(x)).plus(up.times(y)).plus(back.times(z));
    }

    public Viewpoint movedTo(Vec3 newEye) {
        return new Viewpoint(newEye, right, up, back);
    }
}
