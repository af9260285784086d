package shadowlab.scene;

import java.util.List;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;

/**
 * Throws a picture onto the scene.
 *
 * @param maxAngle faces whose normal is further than this from the way to the projector are skipped
 * @param occlusion whether only what the projector can see is reached
 * @param follows whether it goes along with the first object, as a blob shadow does
 */
public record Projector(
        Vec3 position,
        Vec3 target,
        ProjectorLens optics,
        ProjectorImage image,
        double maxAngle,
        boolean occlusion,
        boolean follows) {
    public static final Projector DEFAULT = new Projector(
            new Vec3(2, 4, 4), new Vec3(0, 0.5, 0), ProjectorLens.DEFAULT, ProjectorImage.DEFAULT, 180, false, false);

    /** The box that a 3D view draws behind the lens, in the projector's own space. */
    public static final Bounds CASE = new Bounds(new Vec3(-0.31, -0.17, 0.27), new Vec3(0.31, 0.17, 0.83));

    public List<Vec3> caseCorners() {
        Viewpoint lens = frustum().viewpoint();
        return CASE.corners().stream()
                .map(corner -> lens.toWorld(corner.x(), corner.y(), corner.z()))
                .toList();
    }

    public Frustum frustum() {
        return new Frustum(Viewpoint.lookingAt(position, target), optics.lens());
    }

    /** Between a face's normal and the way from a point on it to the projector, in degrees. */
    public double angleTo(Vec3 normal, Vec3 point) {
        return Degrees.between(normal, position.minus(optics.isPerspective() ? point : target));
    }

    /** Whether a textured mesh is enough to show it. */
    public boolean isPlain() {
        return image.isPlain() && !occlusion;
    }

    public boolean limitsAngle() {
        return maxAngle < 180;
    }

    /** Aimed the same way as before, at a new target. */
    public Projector movedTo(Vec3 to) {
        return withPosition(position.plus(to.minus(target))).withTarget(to);
    }

    public Projector withPosition(Vec3 to) {
        return new Projector(to, target, optics, image, maxAngle, occlusion, follows);
    }

    public Projector withTarget(Vec3 to) {
        return new Projector(position, to, optics, image, maxAngle, occlusion, follows);
    }

    public Projector withOptics(ProjectorLens to) {
        return new Projector(position, target, to, image, maxAngle, occlusion, follows);
    }

    public Projector withImage(ProjectorImage to) {
        return new Projector(position, target, optics, to, maxAngle, occlusion, follows);
    }

    public Projector withMaxAngle(double to) {
        return new Projector(position, target, optics, image, to, occlusion, follows);
    }

    public Projector withOcclusion(boolean to) {
        return new Projector(position, target, optics, image, maxAngle, to, follows);
    }

    public Projector withFollows(boolean to) {
        return new Projector(position, target, optics, image, maxAngle, occlusion, to);
    }
}
