package shadowlab.geometry;

import java.util.List;

/** A point or a vector. Space is right-handed, with y up. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);
    public static final List<Vec3> AXES = List.of(X, Y, Z);

    public Vec3 {
        // Adding zero turns −0.0 into 0.0, which a record's equals would tell apart.
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public Vec3 over(double divisor) {
        return new Vec3(x / divisor, y / divisor, z / divisor);
    }

    public Vec3 negated() {
        return times(-1);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        double square = dot(this);
        boolean squareIsExact = square > 1e-280 && square < 1e280;
        return squareIsExact ? Math.sqrt(square) : Math.hypot(x, Math.hypot(y, z));
    }

    public double distanceTo(Vec3 other) {
        return minus(other).length();
    }

    public boolean isFinite() {
        return Double.isFinite(x + y + z);
    }

    public boolean isZero() {
        return x == 0 && y == 0 && z == 0;
    }

    /** The same direction at length 1. The zero vector has no direction, and stays zero. */
    public Vec3 unit() {
        double length = length();
        return over(length == 0 ? 1 : length);
    }

    /** What is left once the part along a unit vector is taken away. */
    public Vec3 across(Vec3 unit) {
        return minus(unit.times(dot(unit)));
    }

    /** This at t = 0, the other at t = 1. */
    public Vec3 towards(Vec3 other, double t) {
        return plus(other.minus(this).times(t));
    }

    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            default -> z;
        };
    }

    public Vec3 with(int axis, double value) {
        return new Vec3(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    public Vec4 asPoint() {
        return new Vec4(x, y, z, 1);
    }

    public Vec4 asDirection() {
        return new Vec4(x, y, z, 0);
    }
}
