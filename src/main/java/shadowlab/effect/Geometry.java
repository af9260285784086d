package shadowlab.effect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Square;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;

/** What a pass draws. */
public enum Geometry {
    SCENE,
    FLOOR,
    OBJECTS,
    CASTERS,
    RECEIVERS,
    /** A square over the whole target. */
    SCREEN;

    private static final int[] SQUARE = {0, 1, 2, 0, 2, 3};
    private static final float[] SQUARE_UVS = {0, 0, 1, 0, 1, 1, 0, 1};

    /** One draw's triangles, and the object that they are of. The screen has none. */
    public record Item(String name, Mesh mesh, Mat4 worldFromModel, Optional<Drawable> drawable) {}

    /** The floor comes first. */
    public List<Item> itemsIn(Scene scene) {
        if (this == SCREEN) {
            Mesh square = square(new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, Vec3.Z);
            return List.of(new Item("", square, Mat4.IDENTITY, Optional.empty()));
        }
        return Drawable.allIn(scene).stream()
                .filter(this::includes)
                .sorted(Comparator.comparing(drawable -> !drawable.isFloor()))
                .map(it -> it.isFloor()
                        ? floor(it, scene)
                        : new Item(it.name(), it.surface(), it.worldFromModel(), Optional.of(it)))
                .toList();
    }

    private boolean includes(Drawable drawable) {
        return switch (this) {
            case FLOOR -> drawable.isFloor();
            case OBJECTS -> !drawable.isFloor();
            case CASTERS -> !drawable.isFloor() && drawable.casts();
            case RECEIVERS -> drawable.receives();
            default -> true;
        };
    }

    /** In its own coordinates it is level, and centred on the origin. */
    private static Item floor(Drawable drawable, Scene scene) {
        Square placed = scene.floor().square();
        float half = (float) placed.side() / 2;
        return new Item(
                drawable.name(),
                square(new float[] {-half, 0, half, half, 0, half, half, 0, -half, -half, 0, -half}, Vec3.Y),
                Mat4.placing(placed.xAxis(), placed.normal(), placed.zAxis(), placed.centre()),
                Optional.of(drawable));
    }

    private static Mesh square(float[] corners, Vec3 normal) {
        float[] normals = new float[corners.length];
        for (int i = 0; i < normals.length; i++) {
            normals[i] = (float) normal.get(i % 3);
        }
        return new Mesh(corners, normals, SQUARE_UVS, SQUARE);
    }
}
