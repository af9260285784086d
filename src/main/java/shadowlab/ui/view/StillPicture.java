package shadowlab.ui.view;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.SnapshotParameters;
import javafx.scene.paint.Color;
import shadowlab.figure.Backdrop;
import shadowlab.figure.Mark;
import shadowlab.figure.Viewport;
import shadowlab.presentation.Evaluation;
import shadowlab.scene.Scene;
import shadowlab.shading.Daylight;
import shadowlab.technique.PaneKind;
import shadowlab.ui.FxImages;

/** Draws a scene into a picture with the SubScene renderer, without a window and without marks. */
public final class StillPicture {
    private StillPicture() {}

    /** Must be called on the JavaFX thread. */
    public static BufferedImage of(Scene scene, int width, int height, boolean mask) {
        SubSceneRenderer renderer = new SubSceneRenderer(mask);
        Evaluation evaluation = new Evaluation(scene);
        Viewport viewport = new Viewport(scene.frustum((double) width / height), width, height);
        List<Mark> grid = mask ? List.of() : evaluation.figure(PaneKind.VIEW, Set.of("plane"));
        renderer.draw(evaluation.overlays(), scene, viewport, grid, List.of());
        // Outside a scene, a SubScene's contents are never handed to the renderer.
        new javafx.scene.Scene(new Group(renderer.node()));
        SnapshotParameters exact = new SnapshotParameters();
        exact.setFill(Color.TRANSPARENT);
        exact.setViewport(new Rectangle2D(0, 0, width, height));
        BufferedImage picture = FxImages.pixelsOf(renderer.node().snapshot(exact, null));
        Daylight sky = Daylight.in(scene);
        return mask
                ? Backdrop.behind(picture, width, height, true)
                : Backdrop.behind(picture, width, height, sky.topColour(), sky.bottomColour());
    }
}
