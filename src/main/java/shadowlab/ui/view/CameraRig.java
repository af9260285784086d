package shadowlab.ui.view;

import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.transform.Rotate;
import org.fxyz3d.utils.CameraTransformer;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;

/** Puts JavaFX's camera at a frustum. This is the only place that knows that JavaFX has y down and z into the screen. */
final class CameraRig {
    /** JavaFX has no orthographic camera that can be aimed, so one is made from this many view heights away. */
    private static final double FAR_AWAY = 400;

    private final PerspectiveCamera camera = new PerspectiveCamera(true);
    private final CameraTransformer rig = new CameraTransformer();
    private Vec3 eye = Vec3.ZERO;

    CameraRig() {
        camera.getTransforms().add(new Rotate(180, Rotate.X_AXIS));
        rig.getChildren().add(camera);
    }

    PerspectiveCamera camera() {
        return camera;
    }

    Node node() {
        return rig;
    }

    void moveTo(Frustum frustum) {
        Viewpoint view = frustum.viewpoint();
        Lens lens = frustum.lens();
        double retreat = lens instanceof Lens.Orthographic box ? FAR_AWAY * box.height() : 0;
        eye = view.toWorld(0, 0, retreat);
        rig.setTranslate(eye.x(), eye.y(), eye.z());
        rig.setRotate(view.pitch(), view.yaw(), 0);
        camera.setFieldOfView(2 * Degrees.atan2(lens.halfHeightAt(1), Math.max(1, retreat)));
        camera.setNearClip(retreat + lens.near());
        camera.setFarClip(retreat + lens.far());
    }

    /**
     * A depth offset, which JavaFX lacks. Shrinking towards the eye brings things nearer, by this much at a point,
     * and moves nothing on the screen.
     */
    Mat4 pull(double distance, Vec3 at) {
        double factor = 1 - Math.min(0.01, distance / at.distanceTo(eye));
        return Mat4.translation(eye).times(Mat4.scaling(factor)).times(Mat4.translation(eye.negated()));
    }
}
