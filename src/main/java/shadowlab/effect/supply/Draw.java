package shadowlab.effect.supply;

import java.util.Optional;
import shadowlab.asset.Model;
import shadowlab.geometry.Frustum;
import shadowlab.scene.Scene;

/**
 * What is being drawn, and into a target of what size.
 *
 * @param part one of the item's parts, or the whole of it
 * @param firstTriangle how many of the item's triangles come before the part's
 */
public record Draw(
        FrameInputs frame,
        Optional<Loop.Turn> turn,
        Frustum camera,
        Item item,
        Model.Part part,
        int firstTriangle,
        int width,
        int height) {
    public Scene scene() {
        return frame.scene();
    }

    /** For a value in a loop's scope. */
    public Frustum frustum() {
        return turn.orElseThrow().frustum();
    }

    Draw at(Loop.Turn to) {
        return new Draw(frame, Optional.of(to), camera, item, part, firstTriangle, width, height);
    }
}
