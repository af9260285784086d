package shadowlab.asset;

import java.awt.image.BufferedImage;
import java.util.List;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;

/** A picture of a sprite's frames, in rows from the top left. They play once a second. */
public record SpriteSheet(Picture picture, int columns, int rows) {
    private static final double HEIGHT = 2;

    /** One upright card in z = 0. */
    public Model model() {
        return Model.ofSheet(this);
    }

    List<Model.Part> at(double seconds) {
        int frame = Math.floorMod((long) Math.floor(seconds * columns * rows), columns * rows);
        int row = frame / columns;
        float left = (float) (frame % columns) / columns;
        float right = (frame % columns + 1f) / columns;
        float top = 1 - (float) row / rows;
        float bottom = 1 - (row + 1f) / rows;
        BufferedImage pixels = picture.pixels();
        double half = HEIGHT / 2 * pixels.getWidth() * rows / columns / pixels.getHeight();
        Mesh card = CutoutModels.mesh(
                List.of(List.of(
                        new Vec3(-half, 0, 0),
                        new Vec3(half, 0, 0),
                        new Vec3(half, HEIGHT, 0),
                        new Vec3(-half, HEIGHT, 0))),
                List.of(Vec3.Z),
                new float[] {left, bottom, right, bottom, right, top, left, top});
        return List.of(Model.Part.of(
                card, 0xffffff, new Texture(picture, Wrap.CLAMP, Wrap.CLAMP, true), MaterialOptions.SPRITE));
    }

    public SpriteSheet withColumns(int to) {
        return new SpriteSheet(picture, to, rows);
    }

    public SpriteSheet withRows(int to) {
        return new SpriteSheet(picture, columns, to);
    }
}
