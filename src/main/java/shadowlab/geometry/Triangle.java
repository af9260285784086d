package shadowlab.geometry;

import java.util.List;

/** Three corners, anticlockwise from the front. */
public record Triangle(Vec3 a, Vec3 b, Vec3 c) {
    public List<Vec3> corners() {
        return List.of(a, b, c);
    }

    public Vec3 centre() {
        return a.plus(b).plus(c).over(3);
    }

    /** On its front, and twice its area long. */
    public Vec3 normal() {
        return b.minus(a).cross(c.minus(a));
    }

    public double area() {
        return normal().length() / 2;
    }

    /** How much of a, b and c there is in a point, dropped onto the plane. Outside, one is negative. It needs an area. */
    public Vec3 weights(Vec3 point) {
        Vec3 across = normal().over(normal().dot(normal()));
        return new Vec3(
                new Triangle(point, b, c).normal().dot(across),
                new Triangle(a, point, c).normal().dot(across),
                new Triangle(a, b, point).normal().dot(across));
    }

    public double distanceTo(Vec3 point) {
        Vec3 weights = weights(point);
        if (weights.x() >= 0 && weights.y() >= 0 && weights.z() >= 0) {
            return Math.abs(point.minus(a).dot(normal().unit()));
        }
        return Math.min(toEdge(a, b, point), Math.min(toEdge(b, c, point), toEdge(c, a, point)));
    }

    private static double toEdge(Vec3 from, Vec3 to, Vec3 point) {
        Vec3 edge = to.minus(from);
        double t = point.minus(from).dot(edge) / edge.dot(edge);
        return point.distanceTo(from.towards(to, Math.max(0, Math.min(1, t))));
    }
}
