package shadowlab.ui.view;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.MeshView;
import shadowlab.figure.Mark;
import shadowlab.figure.Palette;
import shadowlab.figure.Viewport;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.scene.Concept;
import shadowlab.ui.Layouts;

/** Lines that objects can hide. JavaFX draws no lines in 3D, so each is a ribbon of even width on the screen. */
final class Wires {
    private final Group group = new Group();
    private List<Object> drawn = List.of();

    private record Look(Concept concept, Mark.Style style) {
        double opacity() {
            return style == Mark.Style.WIRE ? 1 : concept == Concept.PLANE ? 0.2 : 0.55;
        }
    }

    Node node() {
        return group;
    }

    void draw(List<Mark> marks, Viewport viewport) {
        List<Mark.Segment> wires = marks.stream()
                .flatMap(mark ->
                        mark instanceof Mark.Segment segment && segment.isWire() ? Stream.of(segment) : Stream.empty())
                .toList();
        if (drawn.equals(List.of(wires, viewport))) {
            return;
        }
        drawn = List.of(wires, viewport);
        Map<Look, MeshBuilder> ribbons = new LinkedHashMap<>();
        ConvexVolume visible = viewport.inside(-10);
        for (Mark.Segment wire : wires) {
            MeshBuilder mesh =
                    ribbons.computeIfAbsent(new Look(wire.tag().concept(), wire.style()), look -> new MeshBuilder());
            addRibbon(
                    visible.clipSegment(wire.from(), wire.to()),
                    wire.style() == Mark.Style.WIRE ? 1.7 : 1.1,
                    viewport,
                    mesh);
        }
        Iterator<MeshView> views = FxMeshes.views(group, ribbons.size()).iterator();
        ribbons.forEach((look, mesh) -> {
            MeshView view = views.next();
            // JavaFX blends a diffuse colour as if it were already multiplied by its opacity.
            FxMeshes.paint(
                    view,
                    Color.TRANSPARENT.interpolate(Layouts.fx(Palette.mark(look.concept())), look.opacity()),
                    null);
            FxMeshes.show(mesh.build(), view);
        });
    }

    private static void addRibbon(List<Vec3> ends, double pixels, Viewport viewport, MeshBuilder mesh) {
        if (ends.isEmpty()) {
            return;
        }
        Vec3 from = ends.get(0);
        Vec3 to = ends.get(1);
        java.awt.geom.Point2D a = viewport.toScreen(from);
        java.awt.geom.Point2D b = viewport.toScreen(to);
        Viewpoint view = viewport.frustum().viewpoint();
        Vec3 side = view.right()
                .times(b.getY() - a.getY())
                .plus(view.up().times(b.getX() - a.getX()))
                .unit()
                .times(pixels / 2);
        Vec3 atFrom = side.times(viewport.pixelAt(from));
        Vec3 atTo = side.times(viewport.pixelAt(to));
        mesh.polygon(Stream.of(from.minus(atFrom), to.minus(atTo), to.plus(atTo), from.plus(atFrom))
                .map(mesh::vertex)
                .toList());
    }
}
