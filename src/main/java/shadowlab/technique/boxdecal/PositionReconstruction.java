package shadowlab.technique.boxdecal;

import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;

/** The way back from the probe's place on the screen to the world, by the conventions that the shader assumes. */
record PositionReconstruction(
        Mat4 viewFromClip, Mat4 worldFromView, BoxDecalSettings.DepthRange depthRange, boolean flipY) {
    static PositionReconstruction of(Frustum camera, Scene scene) {
        return new PositionReconstruction(
                camera.lens().clipFromView().inverse(),
                camera.viewpoint().viewFromWorld().inverse(),
                scene.get(BoxDecalSettings.DEPTH_RANGE),
                scene.get(BoxDecalSettings.FLIP_Y));
    }

    /** The place on the screen runs from 0 to 1, from the bottom left. */
    Vec3 ndc(Vec2 screen, double depth) {
        double y = 2 * screen.y() - 1;
        double z =
                switch (depthRange) {
                    case OPENGL -> 2 * depth - 1;
                    case ZERO_TO_ONE -> depth;
                    case REVERSED -> 1 - 2 * depth;
                };
        return new Vec3(2 * screen.x() - 1, flipY ? -y : y, z);
    }

    /** The lens's matrix backwards gives a w again, and dividing by that undoes the first divide. */
    Vec3 view(Vec3 ndc) {
        return viewFromClip.move(ndc);
    }

    Vec3 world(Vec3 view) {
        return worldFromView.move(view);
    }

    Vec3 world(Vec2 screen, double depth) {
        return world(view(ndc(screen, depth)));
    }
}
