package shadowlab.ui;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.Fonts;

/** A region that is painted with Graphics2D, at the screen's own density. */
public final class PaintedImage extends Region {
    private final Consumer<Graphics2D> painter;
    private final ImageView view = new ImageView();
    private final ObservableValue<Number> density = sceneProperty()
            .flatMap(javafx.scene.Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private @Nullable BufferedImage pixels;

    public PaintedImage(Consumer<Graphics2D> painter) {
        this.painter = painter;
        view.setManaged(false);
        view.setMouseTransparent(true);
        getChildren().add(view);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        density.addListener((property, was, now) -> requestLayout());
    }

    /** Draws a picture into a box, with hard squares if its pixels are large enough to be meant as such. */
    public static void drawPixels(Graphics2D canvas, BufferedImage picture, java.awt.geom.Rectangle2D box) {
        Graphics2D g = (Graphics2D) canvas.create();
        double across = box.getWidth() / picture.getWidth();
        if (across > 2) {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        }
        g.drawImage(
                picture,
                new AffineTransform(across, 0, 0, box.getHeight() / picture.getHeight(), box.getX(), box.getY()),
                null);
        g.dispose();
    }

    /** The screen's pixels to each of the layout's. */
    public double density() {
        return density.getValue().doubleValue();
    }

    @Override
    protected void layoutChildren() {
        if (pixels == null
                || pixels.getWidth() != inPixels(getWidth())
                || pixels.getHeight() != inPixels(getHeight())) {
            repaint();
        }
    }

    public void repaint() {
        int width = inPixels(getWidth());
        int height = inPixels(getHeight());
        if (width < 2 || height < 2) {
            return;
        }
        double scale = density();
        if (pixels == null || pixels.getWidth() != width || pixels.getHeight() != height) {
            pixels = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
            view.setImage(new WritableImage(width, height));
            view.setFitWidth(width / scale);
            view.setFitHeight(height / scale);
        }
        int[] argb = ((DataBufferInt) pixels.getRaster().getDataBuffer()).getData();
        Arrays.fill(argb, 0);
        Graphics2D g = pixels.createGraphics();
        Fonts.smooth(g);
        g.scale(scale, scale);
        painter.accept(g);
        g.dispose();
        ((WritableImage) view.getImage())
                .getPixelWriter()
                .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), argb, 0, width);
    }

    private int inPixels(double length) {
        return (int) Math.round(length * density());
    }
}
