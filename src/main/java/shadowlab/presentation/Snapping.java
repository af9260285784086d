package shadowlab.presentation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import shadowlab.geometry.Bisection;
import shadowlab.registry.Layers;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.Layer;

/** Lets a drag or a slider land exactly on a special case, such as a ray parallel to a tilted plane. */
public final class Snapping {
    /** A slider catches a special case that lies anywhere between two of its steps. */
    public static final double POINTER_STEPS = 0.9;

    /** Under half a step, so that the next press of an arrow key can leave the special case again. */
    public static final double KEY_STEPS = 0.49;

    private Snapping() {}

    /**
     * The scene with one of the parameters nudged onto a special case of the shown layers, if one is that near.
     *
     * @param reach how far a parameter may be nudged, in its own steps
     */
    public static Scene toSpecialCase(Scene scene, List<NumberParameter> parameters, Set<String> layers, double reach) {
        for (NumberParameter parameter : parameters) {
            double value = parameter.get(scene);
            double nudge = reach * parameter.range().step();
            for (Layer layer : Layers.ALL) {
                DoubleUnaryOperator special = at -> layer.special().applyAsDouble(parameter.set(scene, at));
                if (layers.contains(layer.name()) && Math.abs(layer.special().applyAsDouble(scene)) > 1e-13) {
                    OptionalDouble zero = Bisection.signChange(special, value - nudge, value + nudge);
                    if (zero.isPresent()) {
                        double round = parameter.range().nearest(zero.getAsDouble());
                        return parameter.set(
                                scene, Math.abs(round - zero.getAsDouble()) < 1e-13 ? round : zero.getAsDouble());
                    }
                }
            }
        }
        return scene;
    }
}
