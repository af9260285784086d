package shadowlab.scene.handle;

import java.util.List;
import shadowlab.geometry.Line;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.NumberParameter;

/** Turns a drag of a mark into a change of the scene, the same way in every pane. */
public interface Handle {

    /** What a drag may change, the most telling first. */
    List<NumberParameter> parameters();

    /** The scene with the handle as near to the pointer's ray as it is free to go. */
    Scene drag(DragStart grab, Line pointer, boolean oneAxis);

    default boolean isFree(EditableParameters editable) {
        return parameters().stream().anyMatch(editable::allows);
    }
}
