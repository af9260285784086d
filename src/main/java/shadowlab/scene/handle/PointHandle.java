package shadowlab.scene.handle;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadowlab.geometry.Line;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.VectorParameter;

/**
 * Drags a point along whichever of its coordinates are free.
 *
 * @param gain how much the parameter changes as its mark moves by 1
 * @param slides whether it prefers to move level, like an object on the floor, and not up and down
 */
public record PointHandle(VectorParameter point, double gain, boolean slides) implements Handle {

    public static PointHandle of(VectorParameter point) {
        return new PointHandle(point, 1, false);
    }

    public static PointHandle sliding(VectorParameter point) {
        return new PointHandle(point, 1, true);
    }

    @Override
    public List<NumberParameter> parameters() {
        return List.of(point.component(1), point.component(0), point.component(2));
    }

    @Override
    public Scene drag(DragStart grab, Line pointer, boolean oneAxis) {
        List<Vec3> free = IntStream.range(0, 3)
                .filter(axis -> grab.editable().allows(point.component(axis)))
                .mapToObj(Vec3.AXES::get)
                .toList();
        Optional<Vec3> onPlane =
                oneAxis || free.size() < 2 ? Optional.empty() : grab.on(planeNormal(free, grab), pointer);
        Vec3 reached = onPlane.orElseGet(() -> alongNearestAxis(free, grab, pointer));
        Vec3 wanted = point.get(grab.scene()).plus(reached.minus(grab.at()).times(gain));
        Scene scene = grab.scene();
        for (int axis = 0; axis < 3; axis++) {
            scene = grab.set(scene, point.component(axis), wanted.get(axis));
        }
        return scene;
    }

    private Vec3 planeNormal(List<Vec3> free, DragStart grab) {
        Vec3 back = grab.view().back();
        if (free.size() == 2) {
            return free.get(0).cross(free.get(1));
        }
        if (grab.flat()) {
            return back;
        }
        return Math.abs(back.y()) > (slides ? 0.15 : 0.8) ? Vec3.Y : back.with(1, 0);
    }

    private static Vec3 alongNearestAxis(List<Vec3> axes, DragStart grab, Line pointer) {
        return axes.stream()
                .map(axis -> new Line(grab.at(), axis))
                .flatMap(rail -> rail.closestTo(pointer).stream().mapToObj(rail::at))
                .min(Comparator.comparingDouble(p -> p.minus(pointer.origin())
                        .across(pointer.direction().unit())
                        .length()))
                .orElse(grab.at());
    }
}
