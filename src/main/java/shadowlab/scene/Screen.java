package shadowlab.scene;

/**
 * The pixels and the depth range that the software renderer draws with.
 *
 * @param coarse whether there are only a few rows of pixels, each large enough to see
 * @param near with far, the camera's clipping planes; while either is 0, both follow the camera's distance
 * @param tracesHit whether the pixel that is traced is the one where the probe's shadow falls, and not the probe's own
 */
public record Screen(boolean coarse, int rows, double near, double far, boolean tracesHit) {
    public static final Screen DEFAULT = new Screen(false, 32, 0, 0, false);

    public int columns() {
        return (int) Math.round(1.5 * rows);
    }

    public double aspect() {
        return (double) columns() / rows;
    }

    public Screen withCoarse(boolean to) {
        return new Screen(to, rows, near, far, tracesHit);
    }

    public Screen withRows(int to) {
        return new Screen(coarse, to, near, far, tracesHit);
    }

    public Screen withNear(double to) {
        return new Screen(coarse, rows, to, far, tracesHit);
    }

    public Screen withFar(double to) {
        return new Screen(coarse, rows, near, to, tracesHit);
    }

    public Screen withTracesHit(boolean to) {
        return new Screen(coarse, rows, near, far, to);
    }
}
