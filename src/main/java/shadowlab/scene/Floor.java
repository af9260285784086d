package shadowlab.scene;

import org.jspecify.annotations.Nullable;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Square;
import shadowlab.geometry.Vec3;

/**
 * The plane that receives shadows, and the square of it that is drawn.
 *
 * @param centre holds the square still while the point slides about; without it, the square follows the point
 */
public record Floor(
        Vec3 point, Heading normal, double size, @Nullable Vec3 centre) {
    public static final Floor DEFAULT = new Floor(Vec3.ZERO, Heading.UP, 10, null);

    public Plane plane() {
        return new Plane(point, normal.vector());
    }

    public Square square() {
        return Square.facing(normal.vector(), plane().foot(centreOrPoint()), size);
    }

    /** The unit normal on the upper side, whichever way N points. */
    public Vec3 up() {
        Vec3 unit = normal.vector().unit();
        return unit.y() < 0 ? unit.negated() : unit;
    }

    public Vec3 centreOrPoint() {
        return centre == null ? point : centre;
    }

    public Floor withPoint(Vec3 to) {
        return new Floor(to, normal, size, centre);
    }

    public Floor withNormal(Heading to) {
        return new Floor(point, to, size, centre);
    }

    public Floor withSize(double to) {
        return new Floor(point, normal, to, centre);
    }

    public Floor withCentre(Vec3 to) {
        return new Floor(point, normal, size, to);
    }
}
