package shadowlab.lesson;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import shadowlab.drawing.Drawing;
import shadowlab.drawing.PaneDrawings;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.technique.PaneKind;

/**
 * A mistake that real shaders have, with a scene that shows it.
 *
 * @param cause names it
 * @param seen what it looks like, in one sentence
 * @param controls the parameters that cause it
 */
public record Fault(
        String id, String cause, String seen, String cure, Scene right, Scene broken, List<Parameter<?>> controls) {
    public TechniqueId technique() {
        return right.technique();
    }

    /** Another scene, with the same wrong settings. */
    Scene spoil(Scene scene) {
        return ParameterValue.applyAll(
                controls.stream().<ParameterValue<?>>map(this::wrongValueOf).toList(), scene);
    }

    private <T> ParameterValue<T> wrongValueOf(Parameter<T> control) {
        return new ParameterValue<>(control, control.get(broken));
    }

    /** Its picture, with nothing in the way but the grid. */
    public Drawing drawing(boolean mended) {
        Scene scene = mended ? right : broken;
        return PaneDrawings.PLAIN.bare(
                ViewState.of(scene, Presentation.showcase(scene).withLayers(Set.of("plane"))));
    }

    /** For the sandbox: the picture beside the code, and the switches that make the fault. */
    public Presentation presentation(Scene scene) {
        Presentation usual = Presentation.showcase(scene);
        Set<String> marks = new HashSet<>(usual.layers());
        marks.retainAll(Set.of("plane", "light", "projector", "L0"));
        return usual.withLayers(marks)
                .withPanes(Set.of(PaneKind.VIEW, PaneKind.CODE, PaneKind.CONTROLS))
                .withControls(controls);
    }
}
