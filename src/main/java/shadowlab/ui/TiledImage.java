package shadowlab.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Shows a picture in squares, and hands JavaFX only those that have changed, since it redraws the whole of an image. */
final class TiledImage extends Group {
    private static final int SIDE = 128;

    private final int width;
    private final int[] shown;
    private final List<Tile> tiles = new ArrayList<>();

    private record Tile(int x, int y, int width, int height, ImageView view) {}

    /** One unit is one of the picture's pixels. */
    TiledImage(int width, int height) {
        this.width = width;
        shown = new int[width * height];
        for (int y = 0; y < height; y += SIDE) {
            for (int x = 0; x < width; x += SIDE) {
                ImageView view = new ImageView();
                view.setX(x);
                view.setY(y);
                tiles.add(new Tile(x, y, Math.min(SIDE, width - x), Math.min(SIDE, height - y), view));
                getChildren().add(view);
            }
        }
    }

    /** The colours are premultiplied. */
    void show(int[] argb) {
        tiles.stream().filter(tile -> differs(tile, argb)).forEach(tile -> write(tile, argb));
        System.arraycopy(argb, 0, shown, 0, shown.length);
    }

    private boolean differs(Tile tile, int[] argb) {
        return IntStream.range(tile.y(), tile.y() + tile.height())
                .map(row -> row * width + tile.x())
                .anyMatch(
                        first -> !Arrays.equals(argb, first, first + tile.width(), shown, first, first + tile.width()));
    }

    private void write(Tile tile, int[] argb) {
        if (tile.view().getImage() == null) {
            tile.view().setImage(new WritableImage(tile.width(), tile.height()));
        }
        WritableImage image = (WritableImage) tile.view().getImage();
        int first = tile.y() * width + tile.x();
        image.getPixelWriter()
                .setPixels(0, 0, tile.width(), tile.height(), PixelFormat.getIntArgbPreInstance(), argb, first, width);
    }
}
