package shadowlab.ui;

import java.util.List;
import shadowlab.evaluate.Presentation;
import shadowlab.evaluate.Snapshot;
import shadowlab.figure.Mark;
import shadowlab.figure.Tag;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;

/**
 * All that a pane needs to draw one frame.
 *
 * @param pointed what the pointer is on, in any pane
 * @param settled whether no drag or glide is under way
 * @param forcesSoftware whether the software renderer draws even what JavaFX's 3D could
 */
public record Moment(
        Snapshot snapshot, Presentation presentation, Tag pointed, boolean settled, boolean forcesSoftware) {

    public Scene scene() {
        return snapshot.scene();
    }

    public List<Mark> figure(PaneKind pane) {
        return snapshot.figure(pane, presentation.layers());
    }
}
