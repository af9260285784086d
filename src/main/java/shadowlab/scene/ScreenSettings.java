package shadowlab.scene;

import shadowlab.geometry.Vec3;

/**
 * The pixels and the depth range that the software renderer draws with.
 *
 * @param coarse whether there are only a few rows of pixels, each large enough to see
 * @param near with far, the camera's clipping planes; while either is 0, both follow the camera's distance
 */
public record ScreenSettings(boolean coarse, int rows, double near, double far) {
    public static final Key<Boolean> COARSE = Key.of("screen.coarse", false);
    public static final Key<Integer> ROWS = Key.of("screen.rows", 32).usedIf(scene -> scene.get(COARSE));
    public static final Key<Double> NEAR = Key.of("screen.near", 0.0);
    public static final Key<Double> FAR = Key.of("screen.far", 0.0);

    /** Whether the pixel that is traced is the one where the probe's shadow falls, and not the probe's own. */
    public static final Key<Boolean> TRACES_HIT = Key.of("screen.tracesHit", false);

    static ScreenSettings in(Scene scene) {
        return new ScreenSettings(scene.get(COARSE), scene.get(ROWS), scene.get(NEAR), scene.get(FAR));
    }

    public int columns() {
        return (int) Math.round(1.5 * rows);
    }

    public double aspect() {
        return (double) columns() / rows;
    }

    /** A place on a scene's screen, in pixels from its top left, as a point in the world that is seen there. */
    public static Vec3 pointAt(Scene scene, double x, double y) {
        ScreenSettings screen = in(scene);
        return scene.frustum(screen.aspect())
                .at(
                        2 * x / screen.columns() - 1,
                        1 - 2 * y / screen.rows(),
                        scene.camera().distance());
    }
}
