package shadowlab.scene.parameter;

import java.util.List;
import shadowlab.scene.Scene;

/** A value for a parameter. */
public record ParameterValue<T>(Parameter<T> parameter, T value) {

    public Scene applyTo(Scene scene) {
        return parameter.set(scene, value);
    }

    /** In order, so that a later setting sees an earlier one. */
    public static Scene applyAll(List<ParameterValue<?>> settings, Scene scene) {
        Scene result = scene;
        for (ParameterValue<?> setting : settings) {
            result = setting.applyTo(result);
        }
        return result;
    }
}
