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

    /** Every point that appears at (x, y). */
    public Line rayThrough(double x, double y) {
        return Line.through(at(x, y, 0), at(x, y, 1));
    }

    /** The picture's corners at a distance, anticlockwise from the bottom left. */
    public List<Vec3> cornersAt(double distance) {
        return List.of(at(-1, -1, distance), at(1, -1, distance), at(1, 1, distance), at(-1, 1, distance));
    }

    /** The six conditions −w ≤ x, y, z ≤ w, as planes in the world. */
    public ConvexVolume volume() {
        Mat4 clip = clipFromWorld();
        return new ConvexVolume(Stream.of(clip.x(), clip.y(), clip.z())
                .flatMap(row -> Stream.of(clip.w().plus(row), clip.w().minus(row)))
                .toList());
    }
}
