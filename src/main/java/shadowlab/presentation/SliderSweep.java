package shadowlab.presentation;

import shadowlab.registry.Conflicts;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;

/** A slider that goes to and fro by itself, slowing at its ends. */
public record SliderSweep(NumberParameter parameter) {
    /** There and back. */
    public static final double SECONDS = 8;

    /** The time at which it passes a scene's value on the way up. */
    public double secondsAt(Scene scene) {
        double share = (parameter.get(scene) - parameter.range().min())
                / parameter.range().span();
        return SECONDS * Math.acos(1 - 2 * Math.max(0, Math.min(1, share))) / (2 * Math.PI);
    }

    public Scene at(double seconds, Scene scene) {
        double value =
                parameter.range().nearest(parameter.range().at((1 - Math.cos(2 * Math.PI * seconds / SECONDS)) / 2));
        return passing(value, scene);
    }

    /** A value that would make the scene impossible is passed over. */
    public Scene passing(double value, Scene scene) {
        Scene moved = parameter.existsIn(scene)
                        && parameter.constraint().complaint(value).isEmpty()
                ? parameter.set(scene, value)
                : scene;
        return Conflicts.in(moved).isEmpty() ? moved : scene;
    }

    /** Whether a change is to something else, so that it can go on. */
    public boolean leavesAlone(Scene before, Scene after) {
        return parameter.existsIn(before)
                && parameter.existsIn(after)
                && Math.abs(parameter.get(before) - parameter.get(after)) < 1e-6;
    }
}
