package shadowlab.glsl;

/** A triangle's quantities that change evenly over the screen. Rows are counted from the top. */
public interface ScreenPlanes {
    /** The first corner's barycentric coordinate, at a pixel's centre. */
    double shareOfA(int x, int y);

    double shareOfB(int x, int y);

    /** From 0 to 1. */
    double windowDepth(int x, int y);
}
