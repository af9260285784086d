package shadowlab.technique;

import java.util.stream.Stream;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.geometry.Viewpoint;
import shadowlab.scene.Scene;

/** Where the paper of each flat pane lies in its figure's space. */
public final class DiagramPlanes {
    private static final Viewpoint XY = Viewpoint.flat(Vec3.ZERO, Vec3.X, Vec3.Y);

    private DiagramPlanes() {}

    public static Viewpoint of(PaneKind pane, Scene scene) {
        return switch (pane) {
            case SECTION -> section(scene);
            case SIDE_ZY -> Viewpoint.flat(Vec3.ZERO, Vec3.Z, Vec3.Y);
            case PROJECTOR_SIDE ->
                scene.projector()
                        .map(projector -> projector.frustum().viewpoint())
                        .map(lens -> Viewpoint.flat(lens.eye(), lens.forward(), lens.up()))
                        .orElse(XY);
            default -> XY;
        };
    }

    /** Holds L and N. It stays upright, so that a tilted plane looks tilted, and it is seen from the +z side. */
    private static Viewpoint section(Scene scene) {
        Vec3 normal = scene.floor().up().isZero() ? Vec3.Y : scene.floor().up();
        Vec3 bearing =
                scene.light().isSun() ? Heading.direction(0, scene.light().sun().azimuth()) : Vec3.X;
        Vec3 back = Stream.of(scene.light().travelAt(scene.probe()).unit(), bearing, Vec3.X, Vec3.Y)
                .map(normal::cross)
                .filter(across -> across.length() > 1e-6)
                .findFirst()
                .orElseThrow()
                .unit();
        Vec3 up = Vec3.Y.across(back).length() > 0.3 ? Vec3.Y.across(back).unit() : normal;
        Vec3 right = up.cross(back);
        boolean mirrored = Math.abs(right.x()) > 1e-6 ? right.x() < 0 : right.z() < 0;
        return Viewpoint.flat(Vec3.ZERO, mirrored ? right.negated() : right, up);
    }

    /** The plane of a flat pane's paper, moved to the probe. */
    public static Vec4 throughProbe(PaneKind pane, Scene scene) {
        return new Plane(scene.probe(), of(pane, scene).back()).coefficients();
    }
}
