package shadowlab.figure;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.scene.parameter.Concept;

/** The wires of a figure as triangles, of even width on the screen, for a 3D renderer to draw among the objects. */
public final class LineRibbons {
    private LineRibbons() {}

    /** All the wires of one kind. The mesh's u is the distance from a wire's middle, in pixels. */
    public record Ribbon(Mesh mesh, Color colour, double opacity, double width) {}

    private record Kind(Concept concept, boolean faint) {}

    /** The only marks that a renderer needs, and so the only ones whose change calls for a new picture. */
    public static List<Mark> wiresAmong(List<Mark> marks) {
        return marks.stream()
                .filter(mark -> mark instanceof Mark.Segment segment && segment.isWire())
                .toList();
    }

    /** Each is wider by a fringe on both sides, in pixels, for a renderer that fades the edges itself. */
    public static List<Ribbon> of(List<Mark> marks, Viewport viewport, double fringe) {
        Map<Kind, List<List<Vec3>>> wires = new LinkedHashMap<>();
        ConvexVolume visible = viewport.inside(-10);
        for (Mark mark : marks) {
            if (mark instanceof Mark.Segment wire && wire.isWire()) {
                Kind kind = new Kind(wire.tag().concept(), wire.style() == Mark.Style.FAINT_WIRE);
                wires.computeIfAbsent(kind, same -> new ArrayList<>()).add(visible.clipSegment(wire.from(), wire.to()));
            }
        }
        return wires.entrySet().stream()
                .map(entry -> ribbon(entry.getKey(), entry.getValue(), viewport, fringe))
                .toList();
    }

    private static Ribbon ribbon(Kind kind, List<List<Vec3>> wires, Viewport viewport, double fringe) {
        double width = kind.faint() ? 1.1 : 1.7;
        double half = width / 2 + fringe;
        MeshBuilder builder = new MeshBuilder();
        for (List<Vec3> ends : wires) {
            if (!ends.isEmpty()) {
                builder.polygon(corners(ends.get(0), ends.get(1), half, viewport)
                        .map(builder::vertex)
                        .toList());
            }
        }
        Mesh mesh = builder.build();
        float[] uvs = new float[2 * mesh.vertexCount()];
        for (int i = 0; i < mesh.vertexCount(); i++) {
            uvs[2 * i] = (float) (i % 4 < 2 ? -half : half);
        }
        double faint = kind.concept() == Concept.PLANE ? 0.2 : 0.55;
        double opacity = kind.faint() ? faint : 1;
        return new Ribbon(
                mesh.withUvs(uvs),
                // Wires lie among the objects, which no theme changes.
                Theme.LIGHT.mark(kind.concept()),
                opacity,
                width);
    }

    private static Stream<Vec3> corners(Vec3 from, Vec3 to, double pixels, Viewport viewport) {
        Point2D a = viewport.toScreen(from);
        Point2D b = viewport.toScreen(to);
        Viewpoint view = viewport.frustum().viewpoint();
        Vec3 side = view.right()
                .times(b.getY() - a.getY())
                .plus(view.up().times(b.getX() - a.getX()))
                .unit()
                .times(pixels);
        Vec3 atFrom = side.times(viewport.pixelAt(from));
        Vec3 atTo = side.times(viewport.pixelAt(to));
        return Stream.of(from.minus(atFrom), to.minus(atTo), to.plus(atTo), from.plus(atFrom));
    }
}
