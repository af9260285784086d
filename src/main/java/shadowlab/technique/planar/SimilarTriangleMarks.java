package shadowlab.technique.planar;

import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.LIGHT;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PLANE;
import static shadowlab.scene.parameter.Concept.PROBE;

import java.util.List;
import java.util.function.Function;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Line;
import shadowlab.geometry.Tolerance;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.LineHandle;
import shadowlab.scene.parameter.ConstructionParameters;
import shadowlab.technique.DiagramPlanes;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** The numbers and marks of the similar-triangle derivation. */
final class SimilarTriangleMarks {
    /** The large upright leg is measured off to the side, since the small one covers its top. */
    private static final double BRACKET_GAP = 0.75;

    static final List<Readout> READOUTS = List.of(
            Readout.number("h", PLANE, scene -> Reading.of(of(scene).h())),
            Readout.number("fall", LIGHT, scene -> Reading.of(-of(scene).light().y())),
            Readout.number("drop", PROBE, scene -> Reading.of(of(scene).drop())),
            Readout.number("factor", PLAIN, solved(it -> Reading.of(it.factor()))),
            Readout.vector("run", HIT, solved(it -> Reading.of(it.shadow().minus(it.probe())))),
            Readout.vector("similar", HIT, solved(it -> Reading.of(it.shadow()))),
            Readout.number(
                    "smallSlope",
                    PLAIN,
                    scene -> slope(-of(scene).light().y(), of(scene).light().x())),
            Readout.number(
                    "largeSlope",
                    PLAIN,
                    solved(it -> slope(it.drop(), it.shadow().x() - it.probe().x()))),
            Readout.vector("copy", LIGHT, scene -> Reading.of(copy(scene))),
            Readout.number("gap", PLAIN, scene -> Reading.of(gap(scene))),
            Readout.number("disagreement", PLAIN, SimilarTriangleMarks::disagreement));

    static final List<Layer> LAYERS = List.of(
            Layer.of("h", PLANE, PaneKind::isSideOn, SimilarTriangleMarks::groundHeight),
            Layer.of("large", HIT, Layer.WORLD, SimilarTriangleMarks::large),
            Layer.of("copy", LIGHT, Layer.WORLD, SimilarTriangleMarks::growingCopy)
                    .snappingTo(SimilarTriangleMarks::gap),
            Layer.of("small", LIGHT, Layer.WORLD, SimilarTriangleMarks::small),
            Layer.of("similar", PLAIN, Layer.WORLD, SimilarTriangleMarks::answer));

    private SimilarTriangleMarks() {}

    private static SimilarTriangles of(Scene scene) {
        return new SimilarTriangles(
                scene.probe(),
                ProbeRay.of(scene).line().direction(),
                scene.floor().point().y());
    }

    private static Function<Scene, Reading> solved(Function<SimilarTriangles, Reading> reader) {
        return scene -> of(scene).exist() ? reader.apply(of(scene)) : new Reading.Undefined("undefined.levelLight");
    }

    private static Reading slope(double upright, double level) {
        return Tolerance.isZero(level, 1) ? new Reading.Undefined("undefined.noLevelLeg") : Reading.of(upright / level);
    }

    /** How far the triangles' answer is from the true one: zero, unless the ground is tilted. */
    private static Reading disagreement(Scene scene) {
        return solved(it -> ProbeRay.of(scene)
                        .hit()
                        .map(hit -> Reading.of(hit.point().distanceTo(it.shadow())))
                        .orElse(new Reading.Undefined("undefined.parallel")))
                .apply(scene);
    }

    private static Vec3 copy(Scene scene) {
        return of(scene).light().times(ConstructionParameters.SCALE.get(scene));
    }

    /** How far above the ground the copy ends. */
    private static double gap(Scene scene) {
        return of(scene).drop() + copy(scene).y();
    }

    private static void small(Scene scene, Pen pen) {
        triangle(pen, scene.probe(), of(scene).light(), 0.3);
        legs(pen, pen, scene.probe(), of(scene).light(), 0, "-L_y", "L_" + levelAxis(pen));
    }

    private static void growingCopy(Scene scene, Pen pen) {
        triangle(pen, scene.probe(), copy(scene), 0.16);
        pen.dot(
                Symbol.GRIP,
                scene.probe().plus(copy(scene)),
                "",
                new LineHandle(ConstructionParameters.SCALE, ProbeRay.of(scene).line()));
    }

    private static void large(Scene scene, Pen pen) {
        if (of(scene).exist()) {
            Vec3 slant = of(scene).shadow().minus(scene.probe());
            String axis = levelAxis(pen);
            triangle(pen, scene.probe(), slant, 0.12);
            String levelName = "P_" + axis + " - L_{0" + axis + "}";
            legs(pen.as(PROBE), pen, scene.probe(), slant, BRACKET_GAP, "L_{0y} - h", levelName);
            pen.keepInView(scene.probe().with(1, of(scene).h()));
        }
    }

    private static void answer(Scene scene, Pen pen) {
        if (of(scene).exist()) {
            pen.tethered(Symbol.RING, of(scene).shadow(), scene.probe(), "");
        }
    }

    private static void groundHeight(Scene scene, Pen pen) {
        Vec3 point = scene.floor().point();
        Vec3 level = DiagramPlanes.of(pen.pane(), scene).right();
        pen.as(PLAIN).line(Style.DASHED, new Line(point.with(1, 0), level));
        pen.segment(Style.THICK, point.with(1, 0), point, "h");
        pen.keepInView(point.with(1, 0));
    }

    /** The right triangle that hangs from a top corner, with an upright leg, a level leg and this slant. */
    private static void triangle(Pen pen, Vec3 top, Vec3 slant, double opacity) {
        List<Vec3> corners = List.of(top, top.plus(Vec3.Y.times(slant.y())), top.plus(slant));
        pen.fill(opacity, corners);
        pen.outline(Style.THIN, corners);
    }

    /** Only a side view shows the legs at their true lengths, so only there are they named. */
    private static void legs(
            Pen upright, Pen level, Vec3 top, Vec3 slant, double gap, String uprightName, String levelName) {
        if (level.pane() == PaneKind.SIDE_XY || level.pane() == PaneKind.SIDE_ZY) {
            Vec3 corner = top.plus(Vec3.Y.times(slant.y()));
            Vec3 seen = level.pane() == PaneKind.SIDE_XY ? Vec3.X.times(slant.x()) : Vec3.Z.times(slant.z());
            Vec3 aside =
                    (level.pane() == PaneKind.SIDE_XY ? Vec3.X : Vec3.Z).times(seen.x() + seen.z() < 0 ? gap : -gap);
            upright.segment(Style.THICK, corner.plus(aside), top.plus(aside), uprightName);
            upright.segment(Style.FAINT_WIRE, top, top.plus(aside));
            // Far enough out to leave room for the name beside the leg.
            upright.keepInView(top.plus(aside.times(2.3)));
            level.segment(Style.THICK, top.plus(slant), corner, levelName);
            level.angle(corner, top.minus(corner), seen, "");
        }
    }

    private static String levelAxis(Pen pen) {
        return pen.pane() == PaneKind.SIDE_ZY ? "z" : "x";
    }
}
