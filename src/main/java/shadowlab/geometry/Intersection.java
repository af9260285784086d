package shadowlab.geometry;

import java.util.Optional;

/** How a line meets a plane. */
public sealed interface Intersection {

    /** They share one point, d steps along the line. */
    record Hit(double d, Vec3 point) implements Intersection {}

    /** The line runs beside the plane and never meets it. */
    record Parallel() implements Intersection {}

    /** The line lies in the plane, so every d is an answer. */
    record Contained() implements Intersection {}

    default Optional<Hit> hit() {
        return this instanceof Hit hit ? Optional.of(hit) : Optional.empty();
    }
}
