package shadowlab.scene.handle;

import java.util.List;
import java.util.OptionalDouble;
import shadowlab.geometry.Line;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;

/** Drags a point along a line, by setting the d at which it lies. */
public record SlideHandle(NumberParameter d, Line line) implements Handle {

    @Override
    public List<NumberParameter> parameters() {
        return List.of(d);
    }

    @Override
    public Scene drag(Grip grip, Line pointer, boolean oneAxis) {
        OptionalDouble nearest = line.closestTo(pointer);
        return nearest.isPresent() ? grip.set(grip.scene(), d, nearest.getAsDouble()) : grip.scene();
    }
}
