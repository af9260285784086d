package shadowlab.technique;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Mark;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;

/**
 * A named group of marks, which a step shows or hides as one.
 *
 * @param special is zero in the special case that these marks show; drags snap to it while they are shown
 */
public record Layer(
        ConceptTag tag,
        Predicate<PaneKind> panes,
        BiConsumer<Scene, Pen> drawing,
        ToDoubleFunction<Scene> special,
        Predicate<Scene> followsCamera) {
    public static final Predicate<PaneKind> WORLD = pane -> pane.is3d() || pane.isSideOn();

    public static Layer of(String name, Concept concept, Predicate<PaneKind> panes, BiConsumer<Scene, Pen> drawing) {
        return new Layer(new ConceptTag(name, concept), panes, drawing, scene -> 1, scene -> false);
    }

    public Layer snappingTo(ToDoubleFunction<Scene> zero) {
        return new Layer(tag, panes, drawing, zero, followsCamera);
    }

    /** For marks that change with the camera, so that a flat pane must be painted again during an orbit. */
    public Layer followingCameraIf(Predicate<Scene> condition) {
        return new Layer(tag, panes, drawing, special, condition);
    }

    public String name() {
        return tag.name();
    }

    public List<Mark> draw(Scene scene, PaneKind pane) {
        List<Mark> marks = new ArrayList<>();
        if (panes.test(pane)) {
            drawing.accept(scene, new Pen(tag, pane, marks));
        }
        return marks;
    }
}
