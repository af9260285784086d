package shadowlab.scene;

import java.util.ArrayList;
import java.util.List;
import shadowlab.geometry.Vec3;

/**
 * One or two loose triangles, for watching what a GPU does with them.
 *
 * @param corners three for each triangle
 * @param push how far the second is moved away along −z
 * @param stencil whether each pixel is drawn only once
 */
public record TrianglePair(
        List<Vec3> corners, boolean both, double push, Paint paint, double alpha, boolean depthTest, boolean stencil) {
    public static final TrianglePair DEFAULT = new TrianglePair(
            List.of(
                    new Vec3(-2.4, 0.4, 0),
                    new Vec3(1.4, 0.9, 0),
                    new Vec3(-1.1, 3.6, 0),
                    new Vec3(-1.9, 1.7, 0),
                    new Vec3(2.6, 0.6, 0),
                    new Vec3(1.6, 3.6, 0)),
            false,
            0,
            Paint.FLAT,
            1,
            false,
            false);

    public enum Paint {
        /** A colour for each triangle. */
        FLAT,
        /** Red, green and blue at the three corners. */
        CORNERS,
        BLACK
    }

    public int count() {
        return both ? 2 : 1;
    }

    /** Where a corner is, counted from 0 to 5, once the second triangle is pushed back. */
    public Vec3 corner(int index) {
        return corners.get(index).minus(Vec3.Z.times(index < 3 ? 0 : push));
    }

    public List<Vec3> triangle(int index) {
        return List.of(corner(3 * index), corner(3 * index + 1), corner(3 * index + 2));
    }

    public TrianglePair withCorner(int index, Vec3 to) {
        List<Vec3> moved = new ArrayList<>(corners);
        moved.set(index, to);
        return new TrianglePair(List.copyOf(moved), both, push, paint, alpha, depthTest, stencil);
    }

    public TrianglePair withBoth(boolean to) {
        return new TrianglePair(corners, to, push, paint, alpha, depthTest, stencil);
    }

    public TrianglePair withPush(double to) {
        return new TrianglePair(corners, both, to, paint, alpha, depthTest, stencil);
    }

    public TrianglePair withPaint(Paint to) {
        return new TrianglePair(corners, both, push, to, alpha, depthTest, stencil);
    }

    public TrianglePair withAlpha(double to) {
        return new TrianglePair(corners, both, push, paint, to, depthTest, stencil);
    }

    public TrianglePair withDepthTest(boolean to) {
        return new TrianglePair(corners, both, push, paint, alpha, to, stencil);
    }

    public TrianglePair withStencil(boolean to) {
        return new TrianglePair(corners, both, push, paint, alpha, depthTest, to);
    }
}
