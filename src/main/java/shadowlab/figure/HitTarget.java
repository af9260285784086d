package shadowlab.figure;

import java.awt.geom.Point2D;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shadowlab.geometry.Vec3;
import shadowlab.scene.handle.Handle;

/**
 * Where a mark was painted, for the pointer to find it.
 *
 * @param shown the point that was drawn, which is not the mark's own if that is out of view
 */
public record HitTarget(
        ConceptTag tag, Predicate<Point2D> covers, @Nullable Handle handle, Vec3 shown) {

    static HitTarget of(ConceptTag tag, Predicate<Point2D> covers) {
        return new HitTarget(tag, covers, null, Vec3.ZERO);
    }
}
