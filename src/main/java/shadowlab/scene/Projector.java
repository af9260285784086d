package shadowlab.scene;

import shadowlab.asset.Picture;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;

/**
 * Throws a picture onto the scene.
 *
 * @param maxAngle faces whose normal is further than this from the way to the projector are skipped
 * @param occlusion whether only what the projector can see is reached
 */
public record Projector(
        Vec3 position, Vec3 target, Optics optics, Picture picture, double maxAngle, boolean occlusion) {
    public static final Projector DEFAULT = new Projector(
            new Vec3(2, 4, 4), new Vec3(0, 0.5, 0), Optics.DEFAULT, Picture.BUILT_IN.get("landscape"), 180, false);

    public Frustum frustum() {
        return new Frustum(Viewpoint.lookingAt(position, target), optics.lens());
    }

    /** Whether a face with this normal, at this point, is within the angle limit. */
    public boolean reaches(Vec3 normal, Vec3 point) {
        return Degrees.between(normal, position.minus(optics.isPerspective() ? point : target)) <= maxAngle;
    }

    public Projector withPosition(Vec3 to) {
        return new Projector(to, target, optics, picture, maxAngle, occlusion);
    }

    public Projector withTarget(Vec3 to) {
        return new Projector(position, to, optics, picture, maxAngle, occlusion);
    }

    public Projector withOptics(Optics to) {
        return new Projector(position, target, to, picture, maxAngle, occlusion);
    }

    public Projector withPicture(Picture to) {
        return new Projector(position, target, optics, to, maxAngle, occlusion);
    }

    public Projector withMaxAngle(double to) {
        return new Projector(position, target, optics, picture, to, occlusion);
    }

    public Projector withOcclusion(boolean to) {
        return new Projector(position, target, optics, picture, maxAngle, to);
    }
}
