package shadowlab.scene;

import java.util.Comparator;
import java.util.stream.Stream;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;

/**
 * A model placed in the scene.
 *
 * @param rotation degrees about x, then y, then z
 * @param fit whether the model is first scaled to suit the stage and stood on its origin
 * @param casts whether it has a shadow
 */
public record SceneObject(Model model, Vec3 position, Vec3 rotation, double scale, boolean fit, boolean casts) {

    public static SceneObject of(Model model) {
        return new SceneObject(model, Vec3.ZERO, Vec3.ZERO, 1, false, true);
    }

    public static SceneObject standard() {
        return of(BuiltInModels.ALL.get("pyramid"));
    }

    public Mat4 worldFromModel() {
        return Mat4.translation(position)
                .times(Mat4.rotation(Vec3.Z, rotation.z()))
                .times(Mat4.rotation(Vec3.Y, rotation.y()))
                .times(Mat4.rotation(Vec3.X, rotation.x()))
                .times(Mat4.scaling(scale))
                .times(fit ? model.fitting() : Mat4.IDENTITY);
    }

    /** How much larger it is in the world than in its model. */
    public double totalScale() {
        return Math.abs(scale) * (fit ? model.fitting().x().x() : 1);
    }

    /** In the world. */
    public Stream<Vec3> vertices() {
        return model.vertices().map(worldFromModel()::move);
    }

    public Vec3 highestVertex() {
        return vertices().max(Comparator.comparingDouble(Vec3::y)).orElse(position);
    }

    /** Where a point goes when this object changes into another, if it sits on one of the vertices. */
    Vec3 carry(Vec3 point, SceneObject changed) {
        Mat4 before = worldFromModel();
        return model.vertices()
                .filter(vertex -> before.move(vertex).distanceTo(point) < 1e-6)
                .findFirst()
                .map(vertex ->
                        changed.model.equals(model) ? changed.worldFromModel().move(vertex) : changed.highestVertex())
                .orElse(point);
    }

    public SceneObject withModel(Model to) {
        return new SceneObject(to, position, rotation, scale, fit, casts);
    }

    public SceneObject withPosition(Vec3 to) {
        return new SceneObject(model, to, rotation, scale, fit, casts);
    }

    public SceneObject withRotation(Vec3 to) {
        return new SceneObject(model, position, to, scale, fit, casts);
    }

    public SceneObject withScale(double to) {
        return new SceneObject(model, position, rotation, to, fit, casts);
    }

    public SceneObject withFit(boolean to) {
        return new SceneObject(model, position, rotation, scale, to, casts);
    }

    public SceneObject withCasts(boolean to) {
        return new SceneObject(model, position, rotation, scale, fit, to);
    }
}
