package shadowlab.presentation;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import shadowlab.collections.Lists;
import shadowlab.effect.Edit;
import shadowlab.effect.UniformControls;
import shadowlab.effect.variant.Patch;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Mark;
import shadowlab.geometry.Vec2;
import shadowlab.registry.Comparison;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.Parameter;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Reading;
import shadowlab.technique.SceneMarks;

/**
 * All that a pane needs to draw one frame.
 *
 * @param pointed what the pointer is on, in any pane
 * @param settled whether no drag or glide is under way
 * @param viewSize that of the 3D view, whose pixels are the ones that are traced
 * @param selected the object whose controls the sandbox shows, counted from 0
 */
public record ViewState(
        Evaluation evaluation,
        Presentation presentation,
        ConceptTag pointed,
        boolean settled,
        DisplayOptions display,
        Vec2 viewSize,
        int selected) {
    /** With no window. */
    public static ViewState of(Scene scene, Presentation presentation) {
        Vec2 size = new Vec2(600, 400);
        return new ViewState(new Evaluation(scene), presentation, ConceptTag.NONE, true, DisplayOptions.USUAL, size, 0);
    }

    /** Of another scene, with nothing lit. */
    public ViewState showing(Scene scene, DisplayOptions other) {
        return new ViewState(new Evaluation(scene), presentation, ConceptTag.NONE, true, other, viewSize, selected);
    }

    public Scene scene() {
        return evaluation.scene();
    }

    /** A readout as the learner may see it. */
    public Reading read(String name) {
        return display.withheld().stream().anyMatch(tag -> tag.name().equals(name))
                ? Reading.hidden()
                : evaluation.read(name);
    }

    public List<Mark> figure(PaneKind pane) {
        List<Mark> marks = evaluation.figure(pane, presentation.marks());
        boolean marksSelection = presentation.editable().equals(EditableParameters.FULL)
                && presentation.layers().contains("pivots")
                && scene().objects().size() > 1;
        return marksSelection
                ? Lists.concat(marks, SceneMarks.selection(selected).draw(scene(), pane))
                : marks;
    }

    /** In order. Two views side by side need all the room for pictures, and code may leave room for only one. */
    public List<PaneKind> panes() {
        if (Edit.in(scene()).isPresent()) {
            return Lists.concat(
                    List.of(PaneKind.VIEW, PaneKind.DEBUGGER, PaneKind.EDITOR),
                    controls().isEmpty() ? List.of() : List.of(PaneKind.CONTROLS));
        }
        boolean addsCode = display.has(DisplayOptions.Option.CODE) && !display.has(DisplayOptions.Option.CODE_WITHHELD);
        SortedSet<PaneKind> panes = new TreeSet<>(presentation.panes());
        if (Comparison.in(scene()).layout() == Comparison.Layout.SIDE_BY_SIDE) {
            panes.removeIf(PaneKind::isPicture);
            panes.addAll(List.of(PaneKind.VIEW, PaneKind.RIVAL));
        } else if (isCrampedByCode(addsCode)) {
            PaneKind first = panes.first();
            panes.removeIf(pane -> pane.isPicture() && pane != first && pane != PaneKind.CODE);
        }
        if (!ownUniforms().isEmpty()) {
            panes.add(PaneKind.CONTROLS);
        }
        if (addsCode) {
            panes.add(PaneKind.CODE);
        }
        return List.copyOf(panes);
    }

    /** The step's, and then one for each of an effect's own uniforms. A fault's switch cannot change an edited text. */
    public List<Parameter<?>> controls() {
        Set<String> idle = Edit.in(scene()).isEmpty()
                ? Set.of()
                : Techniques.of(scene()).shader(scene()).patches().stream()
                        .filter(patch -> patch.kind() != Patch.Kind.BLAME)
                        .map(patch -> patch.cause().parameter())
                        .collect(Collectors.toSet());
        return Lists.concat(
                presentation.controls().stream()
                        .filter(it -> !idle.contains(it.name()))
                        .toList(),
                ownUniforms());
    }

    private List<Parameter<?>> ownUniforms() {
        return Techniques.of(scene())
                .usersEffect(scene())
                .map(UniformControls::of)
                .orElse(List.of());
    }

    private boolean isCrampedByCode(boolean addsCode) {
        Set<PaneKind> own = presentation.panes();
        return (addsCode || own.contains(PaneKind.CODE))
                && own.contains(PaneKind.CONTROLS)
                && (display.has(DisplayOptions.Option.PRESENTING) || own.contains(PaneKind.CHART));
    }
}
