package shadowlab.scene;

import shadowlab.geometry.Vec3;

/**
 * The frustum of a shadow map. The other values count only while it is not fitted.
 *
 * @param width that of a sun's box
 * @param fov a lamp's
 */
public record MapFrame(boolean fitted, Vec3 target, double width, double fov, double near, double far) {
    public static final MapFrame DEFAULT = new MapFrame(true, Vec3.ZERO, 6, 70, 0.5, 10);

    public MapFrame withFitted(boolean to) {
        return new MapFrame(to, target, width, fov, near, far);
    }

    public MapFrame withTarget(Vec3 to) {
        return new MapFrame(fitted, to, width, fov, near, far);
    }

    public MapFrame withWidth(double to) {
        return new MapFrame(fitted, target, to, fov, near, far);
    }

    public MapFrame withFov(double to) {
        return new MapFrame(fitted, target, width, to, near, far);
    }

    public MapFrame withNear(double to) {
        return new MapFrame(fitted, target, width, fov, to, far);
    }

    public MapFrame withFar(double to) {
        return new MapFrame(fitted, target, width, fov, near, to);
    }
}
