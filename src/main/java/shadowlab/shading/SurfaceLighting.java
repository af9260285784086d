package shadowlab.shading;

import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.geometry.Viewpoint;
import shadowlab.scene.Light;

/** How bright a surface is. Both renderers light by these numbers, so that they look alike. */
public record SurfaceLighting(Vec4 light, Vec3 towardsFill, double room) {
    public static final double AMBIENT = 0.64;
    public static final double KEY = 0.32;

    /** From beside the camera, so that faces in shade can still be told apart. */
    public static final double FILL = 0.2;

    public static SurfaceLighting of(Light light, Viewpoint camera) {
        Vec3 beside =
                camera.back().plus(camera.right().times(0.3)).plus(camera.up().times(0.2));
        return new SurfaceLighting(light.homogeneous(), beside.unit(), light.room());
    }
}
