package shadowlab.ui.view;

import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import shadowlab.evaluate.Snapshot;
import shadowlab.figure.Palette;
import shadowlab.figure.Viewport;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;

/** Draws a scene into a picture with the SubScene renderer, without a window and without marks. */
public final class StillPicture {
    private StillPicture() {}

    /** Must be called on the JavaFX thread. */
    public static BufferedImage of(Scene scene, int width, int height, boolean mask) {
        SubSceneRenderer renderer = new SubSceneRenderer(mask);
        Snapshot snapshot = new Snapshot(scene);
        Viewport viewport = new Viewport(scene.camera().frustum((double) width / height), width, height);
        renderer.draw(snapshot, viewport, mask ? List.of() : snapshot.figure(PaneKind.VIEW, Set.of("plane")));
        // Outside a scene, a SubScene's contents are never handed to the renderer.
        new javafx.scene.Scene(new Group(renderer.node()));
        SnapshotParameters exact = new SnapshotParameters();
        exact.setFill(Color.TRANSPARENT);
        exact.setViewport(new Rectangle2D(0, 0, width, height));
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = picture.createGraphics();
        g.setPaint(
                mask ? java.awt.Color.BLACK : new GradientPaint(0, 0, Palette.SKY_TOP, 0, height, Palette.SKY_BOTTOM));
        g.fillRect(0, 0, width, height);
        g.drawImage(pixelsOf(renderer.node().snapshot(exact, null)), 0, 0, null);
        g.dispose();
        return picture;
    }

    public static BufferedImage pixelsOf(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        BufferedImage pixels = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int[] argb = ((DataBufferInt) pixels.getRaster().getDataBuffer()).getData();
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        return pixels;
    }
}
