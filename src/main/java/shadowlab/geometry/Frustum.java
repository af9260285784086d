package shadowlab.geometry;

import java.util.List;
import java.util.stream.Stream;

/** The space that a camera sees or a projector lights. */
public record Frustum(Viewpoint viewpoint, Lens lens) {

    public Mat4 clipFromWorld() {
        return lens.clipFromView().times(viewpoint.viewFromWorld());
    }

    /** The point at a distance in front that appears at (x, y), each running from −1 to 1 across the picture. */
    public Vec3 at(double x, double y, double distance) {
        double half = lens.halfHeightAt(distance);
        return viewpoint.toWorld(x * half * lens.aspect(), y * half, -distance);
    }

    /** How far in front of the lens a point is, measured along the line of sight. */
    public double distanceTo(Vec3 point) {
        return viewpoint.eye().minus(point).dot(viewpoint.back());
    }

    /** Evenly from 0 at near to 1 at far. A perspective lens's z/w is not: it is almost 1 nearly everywhere. */
    public double evenDepthOf(Vec3 point) {
        return (distanceTo(point) - lens.near()) / (lens.far() - lens.near());
    }

    /** From a point towards the lens, against the ray that reaches it. */
    public Vec3 towardsLens(Vec3 point) {
        return lens instanceof Lens.Perspective ? viewpoint.eye().minus(point).unit() : viewpoint.back();
    }

    /** Every point that appears at (x, y). */
    public Line rayThrough(double x, double y) {
        return Line.through(at(x, y, 0), at(x, y, 1));
    }

    /** The picture's corners at a distance, anticlockwise from the bottom left. */
    public List<Vec3> cornersAt(double distance) {
        return List.of(at(-1, -1, distance), at(1, -1, distance), at(1, 1, distance), at(-1, 1, distance));
    }

    /** The six conditions −w ≤ x, y, z ≤ w, as planes in the world: left, right, bottom, top, near, far. */
    public ConvexVolume volume() {
        Mat4 clip = clipFromWorld();
        return new ConvexVolume(Stream.of(clip.x(), clip.y(), clip.z())
                .flatMap(row -> Stream.of(clip.w().plus(row), clip.w().minus(row)))
                .toList());
    }

    /** The corners of each of those planes' faces, in the same order, anticlockwise from outside. */
    public List<List<Vec3>> faces() {
        List<Vec3> n = cornersAt(lens.near());
        List<Vec3> f = cornersAt(lens.far());
        return List.of(
                List.of(n.get(0), n.get(3), f.get(3), f.get(0)),
                List.of(n.get(1), f.get(1), f.get(2), n.get(2)),
                List.of(n.get(0), f.get(0), f.get(1), n.get(1)),
                List.of(n.get(3), n.get(2), f.get(2), f.get(3)),
                n,
                List.of(f.get(0), f.get(3), f.get(2), f.get(1)));
    }
}
