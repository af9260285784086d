package shadowlab.technique.planar;

import java.util.List;
import java.util.Optional;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshClipper;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.scene.Floor;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;

/**
 * Blinn's matrix (1988), which sends every point along the light onto the floor. There is none for a light in the plane.
 *
 * @param plane the floor's plane, with a unit normal on the light's side
 * @param light ℓ
 * @param matrix M = (π · ℓ) I − ℓ πᵀ, which is P = L0 + d L with its divisor put off into w
 * @param landing the points that the matrix sends onto the floor's square, from either side of it
 */
public record PlanarProjection(Plane plane, Vec4 light, Mat4 matrix, ConvexVolume landing) {

    /** Nothing where the light lies in the plane, or there is no light or no plane. */
    public static Optional<PlanarProjection> of(Scene scene) {
        Floor floor = scene.floor();
        double side = scene.lightsSide();
        if (side == 0) {
            return Optional.empty();
        }
        Plane plane = new Plane(floor.point(), floor.up().times(side));
        Vec4 light = scene.light().homogeneous();
        Vec4 pi = plane.coefficients();
        Mat4 matrix = Mat4.IDENTITY.times(pi.dot(light)).minus(Mat4.outer(light, pi));
        // Landing on the square implies w ≥ 0. The last wall keeps out the lamp's own position, where w = 0.
        Vec4 shortOfLamp = matrix.w().minus(new Vec4(0, 0, 0, 1e-5 * pi.dot(light)));
        return Optional.of(new PlanarProjection(
                plane, light, matrix, floor.square().column().before(matrix).and(shortOfLamp)));
    }

    /** The points that lie between the light and the floor's square. No others cast a shadow on it. */
    public ConvexVolume casting() {
        return landing.and(plane.coefficients());
    }

    /** π · ℓ: a lamp's height above the plane, or the sine of the sun's. */
    public double lightsHeight() {
        return plane.coefficients().dot(light);
    }

    /** The matrix that takes a point only part of the way: it is M at 1, and moves nothing at 0. */
    public Mat4 partly(double share) {
        return Mat4.IDENTITY
                .times(lightsHeight())
                .minus(Mat4.outer(light, plane.coefficients()).times(share));
    }

    /** A ray from a light outside a solid can only enter it by a face that is turned towards the light. */
    boolean frontsSufficeFor(Drawable caster) {
        return caster.model().merged().largeSolid()
                && caster.worldFromModel().determinant() > 0
                && caster.corners().stream().allMatch(corner -> matrix.w().dot(corner.asPoint()) > 0);
    }

    public List<Vec3> shadowOf(List<Vec3> polygon) {
        return casting().clip(polygon).stream().map(matrix::move).toList();
    }

    /** With the false shadow of what is under the floor. */
    List<Vec3> imageOf(List<Vec3> polygon) {
        return landing.clip(polygon).stream().map(matrix::move).toList();
    }

    /** The shadow of every triangle of a model at once. */
    public Mesh shadowOf(Mesh mesh, Mat4 worldFromModel) {
        return MeshClipper.clip(mesh, casting().before(worldFromModel)).projected(matrix.times(worldFromModel));
    }
}
