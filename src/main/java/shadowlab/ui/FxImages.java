package shadowlab.ui;

import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import shadowlab.asset.Picture;

/** Copies pictures between Java2D and JavaFX. */
public final class FxImages {
    private FxImages() {}

    /** The picture must be of TYPE_INT_ARGB. */
    public static Image of(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), Picture.argbOf(picture), 0, width);
        return image;
    }

    public static BufferedImage pixelsOf(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        BufferedImage pixels = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.getPixelReader()
                .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), Picture.argbOf(pixels), 0, width);
        return pixels;
    }
}
