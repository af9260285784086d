package shadowlab.geometry;

/** Every point P with (P − point) · normal = 0. The normal may have any length. */
public record Plane(Vec3 point, Vec3 normal) {

    /** (P − P0) · N: zero on the plane, and positive on the side that the normal points to. */
    public double test(Vec3 p) {
        return p.minus(point).dot(normal);
    }

    /** The signed distance of a point from the plane. */
    public double heightOf(Vec3 p) {
        return p.minus(point).dot(normal.unit());
    }

    /** Whether the point is on the plane, but for rounding. */
    public boolean holds(Vec3 p) {
        return Tolerance.isZero(heightOf(p), p.length() + point.length());
    }

    /** The nearest point of the plane. */
    public Vec3 foot(Vec3 p) {
        return p.minus(normal.unit().times(heightOf(p)));
    }

    /** π = (N, −N · P0), whose dot product with (P, 1) is {@link #test}. */
    public Vec4 coefficients() {
        return new Vec4(normal.x(), normal.y(), normal.z(), -normal.dot(point));
    }
}
