package shadowlab.shading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.asset.Model;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshJoiner;
import shadowlab.geometry.Triangle;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.text.Text;

/**
 * The floor or a posed object: one draw's worth of triangles.
 *
 * @param pivot where it stands in the world
 */
public record Drawable(
        Model model,
        Mat4 worldFromModel,
        Mat4 normalFromModel,
        Vec3 pivot,
        boolean isFloor,
        boolean casts,
        boolean receives) {
    public static Drawable of(SceneObject posed) {
        Mat4 worldFromModel = posed.worldFromModel();
        return new Drawable(
                posed.model(),
                worldFromModel,
                worldFromModel.forNormals(),
                posed.position(),
                false,
                posed.casts(),
                posed.receives());
    }

    /** The objects in order, and then the floor. */
    public static List<Drawable> allIn(Scene scene) {
        Model floor = new Model(Text.of("draw.floor"), List.of(scene.floor().part()));
        return Stream.concat(
                        scene.posedObjects().stream().map(Drawable::of),
                        Stream.of(new Drawable(
                                floor,
                                Mat4.IDENTITY,
                                Mat4.IDENTITY,
                                scene.floor().centreOrPoint(),
                                true,
                                true,
                                true)))
                .toList();
    }

    public static List<Drawable> receiversIn(Scene scene) {
        return allIn(scene).stream().filter(Drawable::receives).toList();
    }

    /** Of all the receivers' triangles, in the world. */
    public static Optional<Triangle> triangleNearest(Vec3 point, Scene scene) {
        return receiversIn(scene).stream()
                .map(drawable -> drawable.model.merged().shape().projected(drawable.worldFromModel))
                .flatMap(mesh -> IntStream.range(0, mesh.triangleCount()).mapToObj(mesh::triangle))
                .filter(triangle -> triangle.normal().length() > 1e-12)
                .min(Comparator.comparingDouble(triangle -> triangle.distanceTo(point)));
    }

    /** For people. */
    public String name() {
        return ChoiceParameter.optionLabel(model.name());
    }

    public Mesh surface() {
        return model.merged().surface();
    }

    /** Without the parts that are cut out of cards, whose holes a mesh could not follow. */
    public Mesh solidSurface() {
        List<Mesh> solid = model.parts().stream()
                .filter(part -> !part.cutsOut())
                .map(Model.Part::surface)
                .toList();
        return solid.size() == model.parts().size() ? surface() : MeshJoiner.joined(solid);
    }

    /** The quick test that an engine culls by: whether the box around the model may reach into a frustum. */
    public boolean mayTouch(Frustum frustum) {
        return frustum.volume().before(worldFromModel).mayTouch(model.merged().bounds());
    }

    /** Whether its back faces are worth skipping, and hidden, since the near plane does not cut it open. */
    public boolean hidesBackFrom(Frustum frustum) {
        return model.merged().largeSolid()
                && worldFromModel.determinant() > 0
                && corners().stream()
                        .allMatch(corner ->
                                frustum.distanceTo(corner) > frustum.lens().near());
    }

    /** Those of the box around it, in the world. */
    public List<Vec3> corners() {
        return model.merged().bounds().corners().stream()
                .map(worldFromModel::move)
                .toList();
    }
}
