package shadowlab.technique.basics;

import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.LIGHT;
import static shadowlab.scene.parameter.Concept.NORMAL;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PROBE;
import static shadowlab.technique.Layer.WORLD;

import java.util.List;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Line;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.PointHandle;
import shadowlab.scene.handle.SlideHandle;
import shadowlab.scene.parameter.SketchParameters;
import shadowlab.scene.parameter.VectorParameter;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.Subject;

/** The groundwork: the vector from A to B, the line through them, and a point tested against the plane. */
public final class Vectors implements Subject {
    private static final Reading NO_DIRECTION = new Reading.Undefined("undefined.zeroVector");

    @Override
    public List<Readout> readouts() {
        return List.of(
                Readout.vector("A", PROBE, scene -> Reading.of(scene.sketch().a())),
                Readout.vector("B", LIGHT, scene -> Reading.of(scene.sketch().b())),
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
    }

    @Override
    public List<Layer> layers() {
        return List.of(
                Layer.of(
                        "line",
                        PLAIN,
                        WORLD,
                        (scene, pen) -> pen.line(Style.THIN, scene.sketch().line())),
                Layer.of("legs", PLAIN, PaneKind.SIDE_XY::equals, Vectors::legs),
                Layer.of(
                        "V",
                        LIGHT,
                        WORLD,
                        (scene, pen) -> pen.segment(
                                Style.ARROW, scene.sketch().a(), scene.sketch().b(), "V")),
                Layer.of(
                        "unit",
                        NORMAL,
                        WORLD,
                        (scene, pen) ->
                                pen.arrow(scene.sketch().a(), vector(scene).unit(), "\\hat{V}")),
                Layer.of("A", PROBE, WORLD, (scene, pen) -> end(scene, pen, SketchParameters.A, "A")),
                Layer.of("B", LIGHT, WORLD, (scene, pen) -> end(scene, pen, SketchParameters.B, "B")),
                Layer.of(
                                "onLine",
                                HIT,
                                WORLD,
                                (scene, pen) -> pen.dot(
                                        Symbol.POINT,
                                        onLine(scene),
                                        "P",
                                        new SlideHandle(
                                                SketchParameters.D,
                                                scene.sketch().line())))
                        .snappingTo(scene -> scene.floor().plane().test(onLine(scene))),
                Layer.of("test", NORMAL, WORLD, Vectors::shadowOnNormal),
                Layer.of(
                        "offset",
                        PLAIN,
                        WORLD,
                        (scene, pen) -> pen.segment(
                                Style.ARROW,
                                scene.floor().point(),
                                scene.sketch().point(),
                                "P - P_0")),
                Layer.of(
                                "point",
                                HIT,
                                WORLD,
                                (scene, pen) -> pen.dot(
                                        Symbol.POINT,
                                        scene.sketch().point(),
                                        "P",
                                        PointHandle.of(SketchParameters.POINT)))
                        .snappingTo(Vectors::test));
    }

    private static Vec3 vector(Scene scene) {
        return scene.sketch().line().direction();
    }

    private static Vec3 onLine(Scene scene) {
        return scene.sketch().line().at(scene.sketch().d());
    }

    private static Vec3 offset(Scene scene) {
        return scene.sketch().point().minus(scene.floor().point());
    }

    private static double test(Scene scene) {
        return scene.floor().plane().test(scene.sketch().point());
    }

    /** In space it stands on a stalk, or nobody could tell where above the floor it is. */
    private static void end(Scene scene, Pen pen, VectorParameter parameter, String label) {
        Vec3 point = parameter.get(scene);
        if (pen.pane().isSpace()) {
            pen.segment(Style.FAINT_WIRE, point, scene.floor().plane().foot(point));
        }
        pen.dot(Symbol.POINT, point, label, PointHandle.of(parameter));
    }

    private static void legs(Scene scene, Pen pen) {
        Vec3 corner = scene.sketch().a().with(0, scene.sketch().b().x());
        pen.segment(
                Style.DASHED, corner, scene.sketch().a(), Pen.tex(vector(scene).x()));
        pen.segment(
                Style.DASHED, scene.sketch().b(), corner, Pen.tex(vector(scene).y()));
    }

    /** The shadow that P − P0 throws straight onto the line of N. */
    private static void shadowOnNormal(Scene scene, Pen pen) {
        Plane plane = scene.floor().plane();
        Vec3 point = scene.sketch().point();
        double length = plane.heightOf(point);
        Vec3 end = plane.point().plus(plane.normal().unit().times(length));
        pen.line(Style.FAINT_WIRE, new Line(plane.point(), plane.normal()));
        pen.fill(0.12, List.of(plane.point(), end, point));
        pen.segment(Style.DASHED, point, end);
        pen.segment(Style.THICK, plane.point(), end);
        pen.angle(end, point.minus(end), plane.point().minus(end), "");
        pen.label(end, Pen.tex(length));
        pen.keepInView(end);
    }
}
