package shadowlab.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.Mark;
import shadowlab.scene.Scene;
import shadowlab.technique.Coat;
import shadowlab.technique.Method;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Reading;
import shadowlab.text.Text;

/** What follows from one scene: its numbers, its figures and the meshes that its technique adds. */
public final class Snapshot {
    private final Scene scene;
    private final Optional<Method> method;
    private @Nullable List<Coat> coats;
    private boolean coatsAreRough;

    public Snapshot(Scene scene) {
        this.scene = scene;
        this.method = Catalog.method(scene.technique());
    }

    /** The snapshot of another scene, which keeps this one's meshes if nothing that shapes them has changed. */
    public Snapshot next(Scene changed) {
        Snapshot next = new Snapshot(changed);
        boolean sameMeshes = method.equals(next.method)
                && method.map(it -> it.inputs(scene).equals(it.inputs(changed))).orElse(true);
        next.coats = sameMeshes ? coats : null;
        next.coatsAreRough = coatsAreRough;
        return next;
    }

    public Scene scene() {
        return scene;
    }

    /** The name must be one that {@link Catalog#readout} knows. */
    public Reading read(String name) {
        return Catalog.readout(name).orElseThrow().read(scene);
    }

    /** The marks of the named layers, as one pane draws them. */
    public List<Mark> figure(PaneKind pane, Set<String> layers) {
        return Catalog.layers().stream()
                .filter(layer -> layers.contains(layer.name()))
                .flatMap(layer -> layer.draw(scene, pane).stream())
                .toList();
    }

    /** Made when first asked for, since they cost as much as the models are large. */
    public List<Coat> coats() {
        return coats(false);
    }

    /** During a drag, rough ones will do. */
    public List<Coat> coats(boolean mayBeRough) {
        if (coats == null || (coatsAreRough && !mayBeRough)) {
            coats = method.map(it -> it.coats(scene, mayBeRough)).orElse(List.of());
            coatsAreRough = mayBeRough;
        }
        return coats;
    }

    /** Why the scene shows less than one might expect, in a sentence. */
    public Optional<String> notice() {
        return method.flatMap(it -> it.notice(scene)).map(Text::of);
    }
}
