package shadowlab.geometry;

import java.util.List;
import java.util.stream.Stream;
import shadowlab.collections.Lists;

/** A box whose edges run along the axes. */
public record Bounds(Vec3 min, Vec3 max) {

    public static Bounds around(Vec3 point) {
        return new Bounds(point, point);
    }

    /** There must be at least one. */
    public static Bounds around(List<Vec3> points) {
        return points.stream().reduce(around(points.get(0)), Bounds::including, Bounds::including);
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

    /** The least that plane · (point, 1) is anywhere in the box. */
    double least(Vec4 plane) {
        return plane.dot(
                (plane.x() < 0 ? max : min).x(), (plane.y() < 0 ? max : min).y(), (plane.z() < 0 ? max : min).z());
    }

    double most(Vec4 plane) {
        return plane.dot(
                (plane.x() < 0 ? min : max).x(), (plane.y() < 0 ? min : max).y(), (plane.z() < 0 ? min : max).z());
    }

    /** Corner i is at the maximum of x, y and z where bits 0, 1 and 2 of i are set. */
    public List<Vec3> corners() {
        return Lists.generate(
                8,
                i -> new Vec3(
                        ((i & 1) == 0 ? min : max).x(),
                        ((i & 2) == 0 ? min : max).y(),
                        ((i & 4) == 0 ? min : max).z()));
    }

    /** A hair larger, so that a flat box still has an inside. */
    public ConvexVolume volume() {
        Vec3 hair = new Vec3(1, 1, 1).times(1e-6 * size().length());
        return new ConvexVolume(Vec3.AXES.stream()
                .flatMap(axis -> Stream.of(new Plane(min.minus(hair), axis), new Plane(max.plus(hair), axis.negated())))
                .map(Plane::coefficients)
                .toList());
    }
}
