package shadowlab.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shadowlab.geometry.Vec3;
import shadowlab.scene.handle.Handle;

/**
 * Where a mark was painted, for the pointer to find it.
 *
 * @param shown the point that was drawn, which is not the mark's own if that is out of view
 * @param label its box, if it is a label
 */
public record HitTarget(
        ConceptTag tag, Predicate<Point2D> covers, @Nullable Handle handle, Vec3 shown, Optional<Rectangle2D> label) {

    static HitTarget of(ConceptTag tag, Predicate<Point2D> covers) {
        return new HitTarget(tag, covers, null, Vec3.ZERO, Optional.empty());
    }

    static HitTarget ofLabel(ConceptTag tag, Rectangle2D box) {
        return new HitTarget(tag, box::contains, null, Vec3.ZERO, Optional.of(box));
    }
}
