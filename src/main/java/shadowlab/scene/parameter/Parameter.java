package shadowlab.scene.parameter;

import java.util.List;
import java.util.stream.Stream;
import shadowlab.scene.Scene;
import shadowlab.text.Text;

/** A named part of a scene that can be read and set. Files, lessons, sliders, drags and charts all go through these. */
public sealed interface Parameter<T>
        permits NumberParameter, VectorParameter, SwitchParameter, ChoiceParameter, PictureParameter {

    /** What the names of an effect's own uniforms begin with. */
    String OWN = "uniforms.";

    String name();

    Concept concept();

    Accessor<T> access();

    default T get(Scene scene) {
        return access().reader().apply(scene);
    }

    default Scene set(Scene scene, T value) {
        return access().writer().apply(scene, value);
    }

    default boolean existsIn(Scene scene) {
        return access().exists().test(scene);
    }

    default boolean mattersIn(Scene scene) {
        return access().matters().test(scene);
    }

    /** The parameters that each get a control: this one, or a vector's three numbers. */
    default List<? extends Parameter<?>> controls() {
        return List.of(this);
    }

    /** Its name for people. The objects of a list share one, and a vector lends its own to its numbers. */
    default String label() {
        if (name().startsWith(OWN)) {
            return name().substring(OWN.length());
        }
        String key = "parameter." + name().replaceFirst("s\\.\\d+\\.", ".");
        boolean component = key.matches(".*\\.[xyz]");
        int dot = key.lastIndexOf('.');
        return component
                ? Text.orElse(key, Text.of(key.substring(0, dot)) + " " + key.substring(dot + 1))
                : Text.of(key);
    }

    /** Those of its controls that are sliders. */
    default Stream<NumberParameter> numbers() {
        return controls().stream().filter(NumberParameter.class::isInstance).map(NumberParameter.class::cast);
    }
}
