package shadowlab.ui.view;

import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Translate;
import org.fxyz3d.shapes.primitives.CuboidMesh;
import org.fxyz3d.shapes.primitives.FrustumMesh;
import shadowlab.scene.Projector;

/** A small machine behind each projector's lens, which shows where it stands and which way it faces. */
final class ProjectorBodies {
    private final Group group = new Group();

    Node node() {
        return group;
    }

    void draw(List<Projector> projectors) {
        List<Node> bodies = group.getChildren();
        if (bodies.size() != projectors.size()) {
            bodies.clear();
            projectors.forEach(projector -> bodies.add(body()));
        }
        for (int i = 0; i < projectors.size(); i++) {
            FxMeshes.place(
                    bodies.get(i), projectors.get(i).frustum().viewpoint().worldFromView());
        }
    }

    /** In the projector's own space, where it looks down −z. */
    private static Node body() {
        CuboidMesh box = new CuboidMesh(0.62, 0.34, 0.56);
        box.setTranslateZ(0.55);
        box.setMaterial(FxMeshes.material(Color.web("#8592a8")));
        FrustumMesh barrel = new FrustumMesh(0.17, 0.11, 0.24, 2);
        barrel.getTransforms().addAll(new Translate(0, 0, 0.15), new Rotate(90, Rotate.X_AXIS));
        barrel.setMaterial(FxMeshes.material(Color.web("#48536a")));
        return new Group(box, barrel);
    }
}
