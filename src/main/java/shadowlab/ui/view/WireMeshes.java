package shadowlab.ui.view;

import java.util.Iterator;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.MeshView;
import shadowlab.figure.LineRibbons;
import shadowlab.figure.Mark;
import shadowlab.figure.Viewport;
import shadowlab.ui.Layouts;

/** Lines that objects can hide. JavaFX draws no lines in 3D, so each is a ribbon. */
final class WireMeshes {
    private final Group group = new Group();
    private List<Object> drawn = List.of();

    Node node() {
        return group;
    }

    void draw(List<Mark> marks, Viewport viewport) {
        List<Mark> wires = LineRibbons.wiresAmong(marks);
        if (drawn.equals(List.of(wires, viewport))) {
            return;
        }
        drawn = List.of(wires, viewport);
        List<LineRibbons.Ribbon> ribbons = LineRibbons.of(wires, viewport, 0);
        Iterator<MeshView> views = FxMeshes.views(group, ribbons.size()).iterator();
        for (LineRibbons.Ribbon ribbon : ribbons) {
            MeshView view = views.next();
            // JavaFX blends a diffuse colour as if it were already multiplied by its opacity.
            FxMeshes.paint(view, Color.TRANSPARENT.interpolate(Layouts.fx(ribbon.colour()), ribbon.opacity()), null);
            FxMeshes.show(ribbon.mesh(), view);
        }
    }
}
