package shadowlab.presentation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shadowlab.analysis.Readouts;
import shadowlab.figure.Mark;
import shadowlab.registry.Layers;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.technique.OverlayMesh;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Reading;
import shadowlab.technique.Technique;
import shadowlab.text.Text;

/** What follows from one scene: its numbers, its figures and the meshes that its technique adds. */
public final class Evaluation {
    private final Scene scene;
    private final Technique technique;
    private @Nullable List<OverlayMesh> overlays;
    private boolean overlaysAreRough;

    public Evaluation(Scene scene) {
        this.scene = scene;
        this.technique = Techniques.of(scene);
    }

    /** The evaluation of another scene, which keeps this one's meshes if nothing that shapes them has changed. */
    public Evaluation next(Scene changed) {
        Evaluation next = new Evaluation(changed);
        boolean sameMeshes =
                technique.equals(next.technique) && technique.inputs(scene).equals(technique.inputs(changed));
        next.overlays = sameMeshes ? overlays : null;
        next.overlaysAreRough = overlaysAreRough;
        return next;
    }

    public Scene scene() {
        return scene;
    }

    /** The name must be one that {@link Readouts#find} knows. */
    public Reading read(String name) {
        return Readouts.find(name).orElseThrow().read(scene);
    }

    /** The marks of the named layers, as one pane draws them. */
    public List<Mark> figure(PaneKind pane, Set<String> layers) {
        return Layers.draw(layers, scene, pane);
    }

    /** Made when first asked for, since they cost as much as the models are large. */
    public List<OverlayMesh> overlays() {
        return overlays(false);
    }

    /** During a drag, rough ones will do. */
    public List<OverlayMesh> overlays(boolean mayBeRough) {
        if (overlays == null || (overlaysAreRough && !mayBeRough)) {
            overlays = technique.overlays(scene, mayBeRough);
            overlaysAreRough = mayBeRough;
        }
        return overlays;
    }

    /** Why the scene shows less than one might expect, in a sentence. */
    public Optional<String> notice() {
        return technique.notice(scene).map(Text::of);
    }
}
