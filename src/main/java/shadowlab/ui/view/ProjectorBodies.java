package shadowlab.ui.view;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.fxyz3d.shapes.primitives.CuboidMesh;
import org.fxyz3d.shapes.primitives.FrustumMesh;
import shadowlab.asset.Model;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;

/** A small machine behind each projector's lens, made of FXyz's shapes, for either renderer to draw. */
public final class ProjectorBodies {
    private static final Vec3 CASE_SIZE = Projector.CASE.size();

    /** In the projector's own space, where it looks down −z. */
    private static final Model BODY = new Model(
            "projector",
            List.of(
                    part(
                            new CuboidMesh(CASE_SIZE.x(), CASE_SIZE.y(), CASE_SIZE.z()),
                            Mat4.translation(Projector.CASE.centre()),
                            0x8592a8),
                    part(
                            new FrustumMesh(0.17, 0.11, 0.24, 2),
                            Mat4.translation(new Vec3(0, 0, 0.15)).times(Mat4.rotation(Vec3.X, 90)),
                            0x48536a)));

    private ProjectorBodies() {}

    static SceneObject of(Projector projector) {
        Viewpoint lens = projector.frustum().viewpoint();
        return SceneObject.of(BODY).withPosition(lens.eye()).withRotation(new Vec3(lens.pitch(), lens.yaw(), 0));
    }

    private static Model.Part part(MeshView shape, Mat4 placing, int rgb) {
        TriangleMesh mesh = (TriangleMesh) shape.getMesh();
        int perCorner = mesh.getVertexFormat().getVertexIndexSize();
        int[] corners = IntStream.range(0, mesh.getFaces().size() / perCorner)
                .map(i -> mesh.getFaces().get(perCorner * i))
                .toArray();
        return Model.Part.of(new Mesh(mesh.getPoints().toArray(null), corners).projected(placing), rgb);
    }

    public static List<SceneObject> allIn(Scene scene) {
        return scene.projectors().stream().map(ProjectorBodies::of).toList();
    }
}
