package shadowlab.scene.handle;

import java.util.List;
import java.util.OptionalDouble;
import shadowlab.geometry.Line;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;

/** Drags a point along a line, by setting the d at which it lies. */
public record LineHandle(NumberParameter d, Line line) implements Handle {

    @Override
    public List<NumberParameter> parameters() {
        return List.of(d);
    }

    @Override
    public Scene drag(DragStart grab, Line pointer, boolean oneAxis) {
        OptionalDouble nearest = line.closestTo(pointer);
        return nearest.isPresent() ? grab.set(grab.scene(), d, nearest.getAsDouble()) : grab.scene();
    }
}
