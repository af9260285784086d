package shadowlab.technique.projector;

import java.util.List;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Line;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.DragStart;
import shadowlab.scene.handle.Handle;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.SceneParameters;

/** Drags the probe about in the projector's picture, keeping its distance from the projector. */
record PictureHandle(Frustum frustum) implements Handle {

    @Override
    public List<NumberParameter> parameters() {
        return SceneParameters.PROBE.controls();
    }

    @Override
    public Scene drag(DragStart grab, Line pointer, boolean oneAxis) {
        Vec3 move = pointer.origin().minus(grab.at());
        Vec3 uv = grab.at().plus(oneAxis ? move.with(Math.abs(move.x()) > Math.abs(move.y()) ? 1 : 0, 0) : move);
        double distance = frustum.distanceTo(grab.scene().probe());
        Vec3 wanted = frustum.at(2 * uv.x() - 1, 2 * uv.y() - 1, distance);
        Scene scene = grab.scene();
        for (int axis = 0; axis < 3; axis++) {
            scene = grab.set(scene, SceneParameters.PROBE.component(axis), wanted.get(axis));
        }
        return scene;
    }
}
