package shadowlab.geometry;

import java.util.OptionalDouble;
import shadowlab.geometry.Intersection.Contained;
import shadowlab.geometry.Intersection.Hit;
import shadowlab.geometry.Intersection.Parallel;

/** The points origin + d · direction, for every real d. */
public record Line(Vec3 origin, Vec3 direction) {

    public static Line through(Vec3 a, Vec3 b) {
        return new Line(a, b.minus(a));
    }

    public Vec3 at(double d) {
        return origin.plus(direction.times(d));
    }

    /** Solves (L0 + d L − P0) · N = 0 for d. */
    public Intersection meet(Plane plane) {
        double numerator = numerator(plane);
        double denominator = denominator(plane);
        if (denominator == 0) {
            return numerator == 0 ? new Contained() : new Parallel();
        }
        double d = numerator / denominator;
        return new Hit(d, at(d));
    }

    /** (P0 − L0) · N, and exactly zero where only rounding keeps the origin off the plane. */
    public double numerator(Plane plane) {
        return plane.holds(origin) ? 0 : plane.point().minus(origin).dot(plane.normal());
    }

    /** L · N, and exactly zero where only rounding keeps the line from being parallel. */
    public double denominator(Plane plane) {
        boolean parallel = Tolerance.isZero(direction.unit().dot(plane.normal().unit()), 1);
        return parallel ? 0 : direction.dot(plane.normal());
    }

    /** The d at which this line passes closest to another; nothing where they are all but parallel. */
    public OptionalDouble closestTo(Line other) {
        Vec3 across = direction.across(other.direction.unit());
        boolean parallel = across.length() <= 0.02 * direction.length();
        return parallel
                ? OptionalDouble.empty()
                : OptionalDouble.of(other.origin.minus(origin).dot(across) / across.dot(across));
    }
}
