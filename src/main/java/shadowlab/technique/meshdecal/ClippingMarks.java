package shadowlab.technique.meshdecal;

import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.NORMAL;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PLANE;
import static shadowlab.scene.parameter.Concept.PROBE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import shadowlab.collections.Lists;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Line;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.scene.Scene;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** Shows one triangle's {@link TriangleClipping}, in the world and in the picture. */
final class ClippingMarks {
    private static final Predicate<PaneKind> PANES = Layer.WORLD.or(PaneKind.TEXTURE::equals);
    private static final List<String> KNIVES = Lists.concat(List.of("none"), TriangleClipping.PLANES);

    static final List<Readout> READOUTS = Readout.costly(
            Readout.word(
                    "knife", PLANE, KNIVES, scene -> new Reading.Word(KNIVES.get(scene.get(MeshDecalSettings.PLANES)))),
            Readout.number(
                    "keptCorners",
                    HIT,
                    reading(clipping -> Reading.count(clipping.kept().size()))),
            Readout.number(
                    "keptTriangles",
                    HIT,
                    reading(clipping ->
                            Reading.count(Math.max(0, clipping.kept().size() - 2)))),
            Readout.number("keptArea", HIT, reading(clipping -> Reading.of(clipping.area()))),
            Readout.number("cutA", NORMAL, crossing(TriangleClipping.Crossing::a)),
            Readout.number("cutB", PROBE, crossing(TriangleClipping.Crossing::b)),
            Readout.number("cutT", HIT, crossing(TriangleClipping.Crossing::t)));

    static final List<Layer> LAYERS = List.of(
            Layer.of("knife", PLANE, PANES, drawing(ClippingMarks::knife)),
            Layer.of(
                    "cutOff",
                    PROBE,
                    PANES,
                    drawing((clipping, pen) -> pen.fill(0.16, shown(clipping.cutOff(), clipping, pen)))),
            Layer.of("kept", HIT, PANES, drawing(ClippingMarks::kept)),
            Layer.of("crossing", NORMAL, PANES, drawing(ClippingMarks::crossedEdge)));

    private ClippingMarks() {}

    private static Function<Scene, Reading> reading(Function<TriangleClipping, Reading> reader) {
        return scene -> TriangleClipping.of(scene).map(reader).orElse(new Reading.Undefined("undefined.noProjector"));
    }

    private static Function<Scene, Reading> crossing(ToDoubleFunction<TriangleClipping.Crossing> number) {
        return reading(clipping -> clipping.crossing()
                .map(it -> Reading.of(number.applyAsDouble(it)))
                .orElse(new Reading.Undefined("undefined.noCrossing")));
    }

    private static void crossedEdge(TriangleClipping clipping, Pen pen) {
        clipping.crossing().ifPresent(edge -> {
            pen.polyline(Style.THICK, shown(List.of(edge.inner(), edge.outer()), clipping, pen));
            shown(List.of(edge.inner()), clipping, pen)
                    .forEach(end -> pen.dot(Symbol.POINT, end, "a = " + Pen.tex(edge.a())));
            shown(List.of(edge.outer()), clipping, pen)
                    .forEach(end -> pen.as(PROBE).dot(Symbol.POINT, end, "b = " + Pen.tex(edge.b())));
            shown(List.of(edge.inner().towards(edge.outer(), edge.t())), clipping, pen)
                    .forEach(cut -> pen.as(HIT).label(cut, "t = " + Pen.tex(edge.t())));
        });
    }

    private static BiConsumer<Scene, Pen> drawing(BiConsumer<TriangleClipping, Pen> drawing) {
        return (scene, pen) -> TriangleClipping.of(scene).ifPresent(clipping -> drawing.accept(clipping, pen));
    }

    /** In the picture, only what is well in front of a perspective lens has a place. */
    private static List<Vec3> shown(List<Vec3> polygon, TriangleClipping clipping, Pen pen) {
        if (pen.pane() != PaneKind.TEXTURE) {
            return polygon;
        }
        Mat4 pictureFromWorld = TriangleClipping.pictureFromWorld(clipping.frustum());
        double margin = Math.min(0.5, Math.abs(clipping.frustum().lens().near()) / 2);
        Vec4 inFront = pictureFromWorld.w().minus(new Vec4(0, 0, 0, margin));
        return new ConvexVolume(List.of(inFront))
                .clip(polygon).stream().map(pictureFromWorld::move).toList();
    }

    private static void kept(TriangleClipping clipping, Pen pen) {
        List<Vec3> whole = shown(clipping.triangle().corners(), clipping, pen);
        pen.as(PLAIN).outline(Style.DASHED, whole);
        if (clipping.frustum().lens() instanceof Lens.Orthographic) {
            whole.forEach(pen::keepInView);
        }
        List<Vec3> kept = shown(clipping.kept(), clipping, pen);
        pen.fill(pen.pane().is3d() ? 0.55 : 0.25, kept);
        pen.outline(Style.THICK, kept);
        for (int i = 2; i < kept.size() - 1 && clipping.planes() == TriangleClipping.PLANES.size(); i++) {
            pen.segment(Style.THIN, kept.get(0), kept.get(i));
        }
        kept.forEach(corner -> pen.dot(Symbol.POINT, corner, ""));
    }

    /** The latest plane: its face of the box, and where that is seen edge on, the whole line. */
    private static void knife(TriangleClipping clipping, Pen pen) {
        if (clipping.planes() == 0) {
            return;
        }
        List<Vec3> face = shown(clipping.frustum().faces().get(clipping.planes() - 1), clipping, pen);
        String name = Pen.word("word." + TriangleClipping.PLANES.get(clipping.planes() - 1));
        Vec3 sight = pen.pane() == PaneKind.TEXTURE
                ? Vec3.Z
                : clipping.frustum().viewpoint().right();
        Optional<Line> edgeOn = pen.pane().is3d() ? Optional.empty() : edgeOn(face, sight);
        edgeOn.ifPresent(line -> pen.line(Style.THICK, line));
        if (pen.pane().is3d()) {
            pen.fill(0.2, face);
            pen.outline(Style.THICK, face);
        }
        if (pen.pane().is3d() || edgeOn.isPresent()) {
            face.stream()
                    .max(Comparator.comparingDouble(corner -> corner.y() + corner.x() / 10))
                    .ifPresent(corner -> pen.label(corner, name));
        }
    }

    private static Optional<Line> edgeOn(List<Vec3> face, Vec3 sight) {
        if (face.size() < 3) {
            return Optional.empty();
        }
        Vec3 diagonal = face.get(2).minus(face.get(0)).across(sight);
        boolean flat = face.stream()
                .allMatch(corner ->
                        corner.minus(face.get(0)).across(sight).cross(diagonal).length() < 1e-6);
        return flat && diagonal.length() > 1e-6 ? Optional.of(new Line(face.get(0), diagonal)) : Optional.empty();
    }
}
