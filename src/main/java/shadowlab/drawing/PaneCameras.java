package shadowlab.drawing;

import java.util.Optional;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.registry.Techniques;
import shadowlab.scene.Camera;
import shadowlab.scene.Light;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.ScreenSettings;
import shadowlab.technique.DiagramPlanes;
import shadowlab.technique.PaneKind;

/** Where the 3D views look from. */
public final class PaneCameras {
    /** A pane narrower than this widens its field of view, so that what a lesson framed stays in view. */
    private static final double FRAMED_ASPECT = 1.2;

    /** The room around a projector's picture in its own view, as a factor. */
    private static final double SURROUND = 1.2;

    private PaneCameras() {}

    /** A coarse screen is fitted in whole. */
    public static Frustum ofCamera(Scene scene, double aspect) {
        Camera camera = scene.camera();
        ScreenSettings screen = scene.screen();
        double widened = Degrees.tan(camera.fov() / 2)
                * (screen.coarse()
                        ? 1.08 * Math.max(1, screen.aspect() / aspect)
                        : Math.max(1, FRAMED_ASPECT / aspect));
        return scene.withCamera(camera.withFov(2 * Degrees.atan2(widened, 1))).frustum(aspect);
    }

    public static Viewport ofView(Scene scene, Vec2 size) {
        return new Viewport(ofCamera(scene, size.x() / size.y()), size.x(), size.y());
    }

    /** From the first projector if the technique has one, and otherwise from the light. */
    static Frustum ofSource(Scene scene, double aspect) {
        Frustum source = projector(scene)
                .map(Projector::frustum)
                .or(() -> Techniques.of(scene).lightFrustum(scene))
                .orElseGet(() -> ofLight(scene));
        Lens lens = source.lens();
        double half = SURROUND * lens.halfHeightAt(1) * Math.max(1, lens.aspect() / aspect);
        return new Frustum(
                source.viewpoint(),
                lens instanceof Lens.Perspective
                        ? new Lens.Perspective(2 * Degrees.atan2(half, 1), aspect, 0.1, 1000)
                        : new Lens.Orthographic(
                                2 * half, aspect, Math.min(0.1, lens.near() - 0.1), Math.max(200, lens.far())));
    }

    private static Frustum ofLight(Scene scene) {
        Camera camera = fromLight(scene, scene.camera());
        Viewpoint viewpoint = Viewpoint.lookingAt(camera.position(), camera.target());
        return new Frustum(
                viewpoint,
                scene.light().isSun()
                        ? new Lens.Orthographic(5, 1, 0, 1)
                        : new Lens.Perspective(camera.fov(), 1, 1, 2));
    }

    /** Square on to the section, or to the projector's side. */
    public static Camera side(Scene scene, Camera home) {
        Vec3 back = DiagramPlanes.of(projector(scene).isPresent() ? PaneKind.PROJECTOR_SIDE : PaneKind.SECTION, scene)
                .back();
        return home.withOffset(
                home.offset().withAzimuth(Heading.of(back).azimuth()).withElevation(3));
    }

    public static Camera top(Camera home) {
        return home.withOffset(
                home.offset().withAzimuth(0).withElevation(Camera.STEEPEST).withLength(1.2 * home.distance()));
    }

    /** Looks along the probe's own ray, so that the probe exactly hides its shadow. */
    public static Camera fromLight(Scene scene, Camera home) {
        Optional<Projector> projector = projector(scene);
        if (projector.isPresent()) {
            double fov =
                    2 * Degrees.atan2(SURROUND * projector.get().optics().lens().halfHeightAt(4), 4);
            return new Camera(projector.get().position(), projector.get().target(), fov);
        }
        Light light = scene.light();
        if (light.travelAt(scene.probe()).isZero()) {
            return home;
        }
        if (!light.isSun()) {
            return new Camera(light.lamp(), scene.probe(), 70);
        }
        // From far off and zoomed in, the lines of sight are all but parallel, as the sun's rays are.
        Heading toSun = light.sun()
                .withElevation(Math.min(light.sun().elevation(), Camera.STEEPEST))
                .withLength(5 * home.distance());
        return new Camera(scene.probe().plus(toSun.vector()), scene.probe(), home.fov() / 5);
    }

    private static Optional<Projector> projector(Scene scene) {
        return scene.projector().filter(projector -> scene.technique().needsProjector());
    }
}
