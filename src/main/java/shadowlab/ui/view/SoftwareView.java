package shadowlab.ui.view;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import shadowlab.evaluate.Shot;
import shadowlab.figure.Mark;
import shadowlab.figure.Ribbons;
import shadowlab.figure.Viewport;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.ui.PaintedImage;

/** Shows the software renderer's frames in a 3D view, a little after the marks that are painted over them. */
final class SoftwareView {
    /** Smoothing takes fewer samples where more would make a frame larger than this. */
    private static final double MOST_SAMPLES = 5e6;

    private final PaintedImage image = new PaintedImage(this::paint);
    private final RenderLoop<Placed> loop = new RenderLoop<>(this::show);
    private List<Object> requested = List.of();
    private @Nullable Placed shown;

    private record Placed(BufferedImage picture, Rectangle2D box) {}

    Node node() {
        return image;
    }

    void draw(Scene scene, Viewport viewport, List<Mark> marks, List<SceneObject> props) {
        List<Mark> wires = Ribbons.wiresAmong(marks);
        double density = image.density();
        if (isNew(List.of(scene, viewport, wires, density))) {
            Rectangle2D whole = new Rectangle2D.Double(0, 0, viewport.width(), viewport.height());
            int samples = (int) Math.max(
                    2, Math.min(3, Math.sqrt(MOST_SAMPLES / (viewport.width() * viewport.height())) / density));
            // A quick frame is at one pixel a point, even on a dense screen.
            loop.request(
                    (count, abandoned) -> new Placed(
                            new Shot(scene, viewport, count == 1 ? 1 : density, wires, props, false)
                                    .render(count, abandoned)
                                    .colour(count),
                            whole),
                    samples);
        }
    }

    /** The scene's own few pixels, each blown up to a square. */
    void drawCoarse(Scene scene, Viewport viewport) {
        if (isNew(List.of(scene, viewport))) {
            Shot shot = Shot.onScreen(scene, 0);
            Point2D topLeft = viewport.toScreen(shot.viewport().frustum().at(-1, 1, 1));
            Rectangle2D box = new Rectangle2D.Double(
                    topLeft.getX(),
                    topLeft.getY(),
                    viewport.width() - 2 * topLeft.getX(),
                    viewport.height() - 2 * topLeft.getY());
            loop.request((count, abandoned) -> new Placed(shot.render().colour(1), box), 1);
        }
    }

    /** Forgets the last frame, so that it does not flash up when this view is next used. */
    void rest() {
        if (isNew(List.of())) {
            loop.request(
                    (count, abandoned) ->
                            new Placed(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), new Rectangle2D.Double()),
                    1);
        }
    }

    private boolean isNew(List<Object> inputs) {
        boolean changed = !inputs.equals(requested);
        requested = inputs;
        return changed;
    }

    private void show(Placed placed) {
        shown = placed;
        image.repaint();
    }

    private void paint(Graphics2D g) {
        if (shown != null) {
            PaintedImage.drawPixels(g, shown.picture(), shown.box());
        }
    }
}
