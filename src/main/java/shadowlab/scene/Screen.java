package shadowlab.scene;

/**
 * The pixels and the depth range that the software renderer draws with.
 *
 * @param coarse whether there are only a few rows of pixels, each large enough to see
 * @param near with far, the camera's clipping planes; while either is 0, both follow the camera's distance
 */
public record Screen(boolean coarse, int rows, double near, double far) {
    public static final Screen DEFAULT = new Screen(false, 32, 0, 0);

    public int columns() {
        return (int) Math.round(1.5 * rows);
    }

    public double aspect() {
        return (double) columns() / rows;
    }

    public Screen withCoarse(boolean to) {
        return new Screen(to, rows, near, far);
    }

    public Screen withRows(int to) {
        return new Screen(coarse, to, near, far);
    }

    public Screen withNear(double to) {
        return new Screen(coarse, rows, to, far);
    }

    public Screen withFar(double to) {
        return new Screen(coarse, rows, near, to);
    }
}
