package shadowlab.technique.planar;

import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.LIGHT;
import static shadowlab.scene.parameter.Concept.NORMAL;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PROBE;
import static shadowlab.scene.parameter.ConstructionParameters.A;
import static shadowlab.scene.parameter.ConstructionParameters.B;
import static shadowlab.scene.parameter.ConstructionParameters.D;
import static shadowlab.scene.parameter.ConstructionParameters.POINT;
import static shadowlab.technique.Layer.WORLD;

import java.util.List;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Line;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.LineHandle;
import shadowlab.scene.handle.PointHandle;
import shadowlab.scene.parameter.VectorParameter;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** The groundwork: the vector from A to B, the line through them, and a point tested against the plane. */
final class VectorMarks {
    private static final Reading NO_DIRECTION = new Reading.Undefined("undefined.zeroVector");

    static final List<Readout> READOUTS = List.of(
            Readout.vector("A", PROBE, scene -> Reading.of(A.get(scene))),
            Readout.vector("B", LIGHT, scene -> Reading.of(B.get(scene))),
            Readout.vector("V", LIGHT, scene -> Reading.of(vector(scene))),
            Readout.vector(
                    "unit",
                    NORMAL,
                    scene -> vector(scene).isZero()
                            ? NO_DIRECTION
                            : Reading.of(vector(scene).unit())),
            Readout.vector("onLine", HIT, scene -> Reading.of(onLine(scene))),
            Readout.vector("offset", PLAIN, scene -> Reading.of(offset(scene))),
            Readout.number("test", NORMAL, scene -> Reading.of(test(scene))));

    static final List<Layer> LAYERS = List.of(
            Layer.of("line", PLAIN, WORLD, (scene, pen) -> pen.line(Style.THIN, line(scene))),
            Layer.of("legs", PLAIN, PaneKind.SIDE_XY::equals, VectorMarks::legs),
            Layer.of("V", LIGHT, WORLD, (scene, pen) -> pen.segment(Style.ARROW, A.get(scene), B.get(scene), "V")),
            Layer.of(
                    "unit",
                    NORMAL,
                    WORLD,
                    (scene, pen) -> pen.arrow(A.get(scene), vector(scene).unit(), "\\hat{V}")),
            Layer.of("A", PROBE, WORLD, (scene, pen) -> end(scene, pen, A, "A")),
            Layer.of("B", LIGHT, WORLD, (scene, pen) -> end(scene, pen, B, "B")),
            Layer.of(
                            "onLine",
                            HIT,
                            WORLD,
                            (scene, pen) -> pen.dot(Symbol.POINT, onLine(scene), "P", new LineHandle(D, line(scene))))
                    .snappingTo(scene -> scene.floor().plane().test(onLine(scene))),
            Layer.of("test", NORMAL, WORLD, VectorMarks::shadowOnNormal),
            Layer.of(
                    "offset",
                    PLAIN,
                    WORLD,
                    (scene, pen) -> pen.segment(Style.ARROW, scene.floor().point(), POINT.get(scene), "P - P_0")),
            Layer.of(
                            "point",
                            HIT,
                            WORLD,
                            (scene, pen) -> pen.dot(Symbol.POINT, POINT.get(scene), "P", PointHandle.of(POINT)))
                    .snappingTo(VectorMarks::test));

    private VectorMarks() {}

    private static Line line(Scene scene) {
        return Line.through(A.get(scene), B.get(scene));
    }

    private static Vec3 vector(Scene scene) {
        return line(scene).direction();
    }

    private static Vec3 onLine(Scene scene) {
        return line(scene).at(D.get(scene));
    }

    private static Vec3 offset(Scene scene) {
        return POINT.get(scene).minus(scene.floor().point());
    }

    private static double test(Scene scene) {
        return scene.floor().plane().test(POINT.get(scene));
    }

    /** In space it stands on a stalk, or nobody could tell where above the floor it is. */
    private static void end(Scene scene, Pen pen, VectorParameter parameter, String label) {
        Vec3 point = parameter.get(scene);
        if (pen.pane().is3d()) {
            pen.segment(Style.FAINT_WIRE, point, scene.floor().plane().foot(point));
        }
        pen.dot(Symbol.POINT, point, label, PointHandle.of(parameter));
    }

    private static void legs(Scene scene, Pen pen) {
        Vec3 corner = A.get(scene).with(0, B.get(scene).x());
        pen.segment(Style.DASHED, corner, A.get(scene), Pen.tex(vector(scene).x()));
        pen.segment(Style.DASHED, B.get(scene), corner, Pen.tex(vector(scene).y()));
    }

    /** The shadow that P − P0 throws straight onto the line of N. */
    private static void shadowOnNormal(Scene scene, Pen pen) {
        Plane plane = scene.floor().plane();
        Vec3 point = POINT.get(scene);
        double length = plane.heightOf(point);
        Vec3 end = plane.point().plus(plane.normal().unit().times(length));
        pen.line(Style.FAINT_WIRE, new Line(plane.point(), plane.normal()));
        pen.fill(0.12, List.of(plane.point(), end, point));
        pen.segment(Style.DASHED, point, end);
        // Just beside the line, or it would cover the arrow N.
        Vec3 aside = point.minus(end).unit().times(0.14);
        pen.segment(Style.BAND, plane.point().plus(aside), end.plus(aside));
        pen.angle(end, point.minus(end), plane.point().minus(end), "");
        pen.label(plane.point().towards(end, 0.7).plus(aside), Pen.tex(length));
        pen.keepInView(end);
    }
}
