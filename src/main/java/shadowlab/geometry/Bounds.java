package shadowlab.geometry;

/** A box whose edges run along the axes. */
public record Bounds(Vec3 min, Vec3 max) {

    public static Bounds around(Vec3 point) {
        return new Bounds(point, point);
    }

    public Bounds including(Vec3 p) {
        return new Bounds(
                new Vec3(Math.min(min.x(), p.x()), Math.min(min.y(), p.y()), Math.min(min.z(), p.z())),
                new Vec3(Math.max(max.x(), p.x()), Math.max(max.y(), p.y()), Math.max(max.z(), p.z())));
    }

    public Bounds including(Bounds other) {
        return including(other.min).including(other.max);
    }

    public Vec3 centre() {
        return min.towards(max, 0.5);
    }

    public Vec3 size() {
        return max.minus(min);
    }

    /** The point of the box that is nearest to this one. */
    public Vec3 clamp(Vec3 p) {
        return new Vec3(
                Math.max(min.x(), Math.min(max.x(), p.x())),
                Math.max(min.y(), Math.min(max.y(), p.y())),
                Math.max(min.z(), Math.min(max.z(), p.z())));
    }
}
