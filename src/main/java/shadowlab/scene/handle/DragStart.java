package shadowlab.scene.handle;

import java.util.Optional;
import shadowlab.geometry.Intersection;
import shadowlab.geometry.Line;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Range;

/**
 * The moment at which a handle was taken hold of.
 *
 * @param at where the handle was drawn
 * @param flat whether that was in a flat diagram, and not in a 3D view
 */
public record DragStart(Scene scene, Vec3 at, Viewpoint view, boolean flat, EditableParameters editable) {

    /** Where the pointer's ray meets the plane through the handle, unless that plane is seen edge on. */
    public Optional<Vec3> on(Vec3 normal, Line pointer) {
        boolean edgeOn = Math.abs(pointer.direction().unit().dot(normal.unit())) < 0.03;
        return pointer.meet(new Plane(at, normal))
                .hit()
                .filter(hit -> !edgeOn && (flat || hit.d() > 0))
                .map(Intersection.Hit::point);
    }

    /** Sets a number to the step nearest to a value, if the learner may change it. */
    public Scene set(Scene changed, NumberParameter parameter, double value) {
        if (!editable.allows(parameter)) {
            return changed;
        }
        Range range = editable.ranged(parameter).range();
        double start = parameter.get(scene);
        // A file may put a value outside its slider's range, and taking hold of it must not make it jump.
        Range widened = start < range.min() || start > range.max()
                ? range.from(Math.min(range.min(), start - range.span()), Math.max(range.max(), start + range.span()))
                : range;
        return Math.abs(value - start) < range.step() / 2 ? changed : parameter.set(changed, widened.nearest(value));
    }
}
