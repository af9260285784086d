package shadowlab.scene;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;

/**
 * A model placed in the scene.
 *
 * @param rotation degrees about x, then y, then z
 * @param stretch a further scale along each of the model's own axes
 * @param zUp whether the model has z as its up, and so is first given a quarter turn
 * @param fit whether the model is first scaled to suit the stage and stood on its origin
 * @param casts whether it has a shadow
 * @param receives whether projectors and decals paint it
 */
public record SceneObject(
        Model model,
        Vec3 position,
        Vec3 rotation,
        double scale,
        Vec3 stretch,
        boolean zUp,
        boolean fit,
        boolean casts,
        boolean receives) {

    public static SceneObject of(Model model) {
        return new SceneObject(model, Vec3.ZERO, Vec3.ZERO, 1, new Vec3(1, 1, 1), false, false, true, true);
    }

    /** A file's model may be of any size. One for a 3D printer nearly always has z up. */
    public static SceneObject staged(Model model) {
        boolean builtIn = BuiltInModels.ALL.names().contains(model.name());
        return of(model)
                .withFit(!builtIn && model.spriteSheet().isEmpty())
                .withZUp(model.name().toLowerCase(Locale.ROOT).endsWith(".stl"));
    }

    public static SceneObject standard() {
        return of(BuiltInModels.ALL.get("pyramid"));
    }

    public Mat4 worldFromModel() {
        return placing().times(sizing());
    }

    /** The turn and the move, which come last. A far offset is part of it, and so never gets into a mesh. */
    public Mat4 placing() {
        return Mat4.translation(position)
                .times(Mat4.rotation(Vec3.Z, rotation.z()))
                .times(Mat4.rotation(Vec3.Y, rotation.y()))
                .times(Mat4.rotation(Vec3.X, rotation.x()))
                .times(Mat4.translation(fit ? Vec3.ZERO : sizing().move(model.offset())));
    }

    public Mat4 sizing() {
        Mat4 upright = zUp ? Mat4.rotation(Vec3.X, -90) : Mat4.IDENTITY;
        return Mat4.scaling(stretch.times(scale)).times(fit ? model.fitting(upright) : upright);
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
        return new SceneObject(to, position, rotation, scale, stretch, zUp, fit, casts, receives);
    }

    public SceneObject withPosition(Vec3 to) {
        return new SceneObject(model, to, rotation, scale, stretch, zUp, fit, casts, receives);
    }

    public SceneObject withRotation(Vec3 to) {
        return new SceneObject(model, position, to, scale, stretch, zUp, fit, casts, receives);
    }

    public SceneObject withScale(double to) {
        return new SceneObject(model, position, rotation, to, stretch, zUp, fit, casts, receives);
    }

    public SceneObject withStretch(Vec3 to) {
        return new SceneObject(model, position, rotation, scale, to, zUp, fit, casts, receives);
    }

    public SceneObject withZUp(boolean to) {
        return new SceneObject(model, position, rotation, scale, stretch, to, fit, casts, receives);
    }

    public SceneObject withFit(boolean to) {
        return new SceneObject(model, position, rotation, scale, stretch, zUp, to, casts, receives);
    }

    public SceneObject withCasts(boolean to) {
        return new SceneObject(model, position, rotation, scale, stretch, zUp, fit, to, receives);
    }

    public SceneObject withReceives(boolean to) {
        return new SceneObject(model, position, rotation, scale, stretch, zUp, fit, casts, to);
    }
}
