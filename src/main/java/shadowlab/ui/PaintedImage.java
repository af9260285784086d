package shadowlab.ui;

import java.awt.Graphics2D;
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
        double scale = density.getValue().doubleValue();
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
        return (int) Math.round(length * density.getValue().doubleValue());
    }
}
