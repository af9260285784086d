package shadowlab.lesson;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shadowlab.collections.Lists;
import shadowlab.drawing.Drawing;
import shadowlab.drawing.PaneDrawings;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.technique.PaneKind;

/**
 * A mistake that real shaders have, with a scene that shows it.
 *
 * @param cause names it
 * @param originalCause the same in English, whatever the language is
 * @param called the words that people use for it, and search for
 * @param seen what it looks like, in one sentence
 * @param controls the parameters that cause it
 * @param moves a slider with its range, if the fault shows only while that moves
 */
public record Fault(
        String id,
        String cause,
        String originalCause,
        List<String> called,
        String seen,
        String cure,
        Scene right,
        Scene broken,
        List<Parameter<?>> controls,
        Optional<NumberParameter> moves) {
    /** Of a moving picture, there and back. */
    public static final int FRAMES = 24;

    public static final double SECONDS_A_FRAME = 0.12;

    public TechniqueId technique() {
        return broken.technique();
    }

    /** Another scene, with the same wrong settings. */
    Scene spoil(Scene scene) {
        return ParameterValue.applyAll(
                controls.stream().<ParameterValue<?>>map(this::wrongValueOf).toList(), scene);
    }

    private <T> ParameterValue<T> wrongValueOf(Parameter<T> control) {
        return new ParameterValue<>(control, control.get(broken));
    }

    public int frames() {
        return moves.isPresent() ? FRAMES : 1;
    }

    /** Its picture, with nothing in the way but the grid. A moving one goes back through the frames that it came by. */
    public Drawing drawing(boolean mended, int frame) {
        Scene still = mended ? right : broken;
        Scene scene = moves.map(slider ->
                        slider.set(still, slider.range().at(2.0 * Math.min(frame, FRAMES - frame) / FRAMES)))
                .orElse(still);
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
                .withControls(Lists.concat(controls, moves.stream().toList()));
    }
}
