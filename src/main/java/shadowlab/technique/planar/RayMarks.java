package shadowlab.technique.planar;

import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.LIGHT;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PROBE;
import static shadowlab.technique.Layer.WORLD;

import java.awt.geom.Line2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Intersection.Hit;
import shadowlab.geometry.Line;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.Handle;
import shadowlab.scene.handle.HeadingHandle;
import shadowlab.scene.handle.LineHandle;
import shadowlab.scene.handle.PointHandle;
import shadowlab.scene.parameter.ConstructionParameters;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.DiagramPlanes;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.SceneMarks;

/** The marks that follow the probe's ray down to the plane. */
final class RayMarks {
    private static final Predicate<PaneKind> SECTION = PaneKind.SECTION::equals;
    private static final Predicate<PaneKind> BESIDE_THE_LIGHT = WORLD.and(pane -> pane != PaneKind.LIGHT_VIEW);

    static final List<Layer> LAYERS = List.of(
            Layer.of("shadow", PLAIN, PaneKind::isSideOn, RayMarks::shadowOfSlices),
            Layer.of(
                    "ray",
                    LIGHT,
                    BESIDE_THE_LIGHT,
                    (scene, pen) ->
                            pen.line(Style.FAINT_WIRE, ProbeRay.of(scene).line())),
            Layer.of("otherRays", LIGHT, SECTION, RayMarks::otherRays),
            Layer.of("height", PROBE, SECTION.or(PaneKind.VIEW::equals), RayMarks::height),
            Layer.of(
                    "angle",
                    LIGHT,
                    SECTION,
                    withHit((ray, hit, pen) -> pen.angle(
                            hit.point(),
                            ray.foot().minus(hit.point()),
                            ray.line().origin().minus(hit.point()),
                            Pen.tex(Unit.DEGREES.format(ray.slant()))))),
            Layer.of(
                    "reach",
                    HIT,
                    SECTION,
                    withHit((ray, hit, pen) -> pen.segment(
                            Style.THIN,
                            hit.point(),
                            ray.foot(),
                            Pen.tex(hit.point().distanceTo(ray.foot()))))),
            Layer.of(
                    "beam",
                    LIGHT,
                    BESIDE_THE_LIGHT,
                    withHit((ray, hit, pen) ->
                            pen.segment(Style.DASHED, ray.line().origin(), hit.point()))),
            Layer.of(
                    "d",
                    HIT,
                    BESIDE_THE_LIGHT,
                    withHit((ray, hit, pen) -> pen.segment(
                            ray.outcome() == ProbeRay.Case.AHEAD ? Style.THICK : Style.DASHED,
                            ray.line().origin(),
                            hit.point(),
                            "d"))),
            Layer.of("guess", HIT, WORLD, RayMarks::guess).snappingTo(RayPlaneReadouts::miss),
            Layer.of("yours", HIT, WORLD, LearnerProjection::mark),
            Layer.of("denominator", PLAIN, SECTION, RayMarks::stepAlongNormal),
            Layer.of("L", LIGHT, BESIDE_THE_LIGHT, RayMarks::direction),
            Layer.of("source", LIGHT, BESIDE_THE_LIGHT, (scene, pen) -> light(scene, pen, null)),
            Layer.of("light", LIGHT, BESIDE_THE_LIGHT, (scene, pen) -> light(scene, pen, scene.probe()))
                    .snappingTo(scene -> scene.light()
                            .travelAt(scene.probe())
                            .dot(scene.floor().normal().vector())),
            Layer.of(
                    "P",
                    HIT,
                    WORLD,
                    withHit((ray, hit, pen) -> pen.tethered(
                            ray.outcome() == ProbeRay.Case.AHEAD ? Symbol.POINT : Symbol.RING,
                            hit.point(),
                            ray.line().origin(),
                            "P"))));

    private RayMarks() {}

    private interface HitDrawing {
        void draw(ProbeRay ray, Hit hit, Pen pen);
    }

    private static BiConsumer<Scene, Pen> withHit(HitDrawing drawing) {
        return (scene, pen) -> {
            ProbeRay ray = ProbeRay.of(scene);
            ray.hit().ifPresent(hit -> drawing.draw(ray, hit, pen));
        };
    }

    /** A dashed ray joins it to its tether. */
    private static void light(Scene scene, Pen pen, @Nullable Vec3 tether) {
        Light light = scene.light();
        if (light.isSun()) {
            Handle byNumbers = new PointHandle(
                    LightParameters.DIRECTION, -light.sun().vector().length() / light.distance(), false);
            pen.tethered(Symbol.SUN, light.symbol(scene.probe()), tether, "", HeadingHandle.sun(scene), byNumbers);
        } else {
            pen.tethered(Symbol.LAMP, light.lamp(), tether, "", PointHandle.of(LightParameters.POSITION));
        }
    }

    /** Those that land to each side of the probe's foot, each with the L that it has. */
    private static void otherRays(Scene scene, Pen pen) {
        Light light = scene.light();
        Viewpoint paper = DiagramPlanes.of(pen.pane(), scene);
        List<List<Vec3>> slices = SceneMarks.slicesThroughProbe(scene.casters(), scene, pen.pane());
        Vec3 along = paper.right().across(scene.floor().up()).unit();
        for (double offset : List.of(-3.0, -2.0, -1.0, 3.5)) {
            Vec3 landing = ProbeRay.of(scene).foot().plus(along.times(offset));
            Vec3 travel = light.travelAt(landing).unit();
            Vec3 source = light.isSun() ? landing.minus(travel.times(Pen.ENDLESS)) : light.lamp();
            pen.keepInView(landing);
            Line2D ray = onPaper(source, landing, paper);
            if (slices.stream().noneMatch(slice -> crosses(ray, slice, paper))) {
                pen.segment(Style.FAINT_WIRE, source, landing);
                pen.segment(Style.ARROW, landing.minus(travel), landing);
            }
        }
    }

    private static boolean crosses(Line2D ray, List<Vec3> polygon, Viewpoint paper) {
        return IntStream.range(0, polygon.size())
                .anyMatch(
                        i -> ray.intersectsLine(onPaper(polygon.get(i), polygon.get((i + 1) % polygon.size()), paper)));
    }

    private static Line2D onPaper(Vec3 from, Vec3 to, Viewpoint paper) {
        return new Line2D.Double(
                paper.toView(from).x(),
                paper.toView(from).y(),
                paper.toView(to).x(),
                paper.toView(to).y());
    }

    private static void direction(Scene scene, Pen pen) {
        Light light = scene.light();
        boolean tipIsTheParameter = light.isSun() && !light.normalise() && !light.reversed();
        Handle[] handles = tipIsTheParameter ? new Handle[] {PointHandle.of(LightParameters.DIRECTION)} : new Handle[0];
        pen.arrow(scene.probe(), ProbeRay.of(scene).line().direction(), "L", handles);
    }

    private static void height(Scene scene, Pen pen) {
        ProbeRay ray = ProbeRay.of(scene);
        Vec3 foot = ray.foot();
        if (pen.pane().is3d()) {
            // Above the floor it is a wire, so that it does not show through a caster; below, the floor would hide one.
            pen.segment(ray.plane().heightOf(scene.probe()) < 0 ? Style.DASHED : Style.WIRE, foot, scene.probe());
            return;
        }
        pen.segment(Style.DASHED, foot, scene.probe(), Pen.tex(ray.plane().heightOf(scene.probe())));
        pen.angle(
                foot,
                scene.probe().minus(foot),
                ray.line().direction().across(ray.plane().normal().unit()),
                "");
        pen.keepInView(foot);
    }

    private static void guess(Scene scene, Pen pen) {
        Vec3 point = RayPlaneReadouts.guessed(scene);
        // Broad, so that it shows on both sides of L, which lies on its first part.
        pen.segment(Style.BAND, scene.probe(), point, "d");
        pen.dot(
                Symbol.POINT,
                point,
                "P",
                new LineHandle(ConstructionParameters.GUESS, ProbeRay.of(scene).line()));
        String height = pen.pane().isSideOn() ? Pen.tex(scene.floor().plane().heightOf(point)) : "";
        pen.as(PLAIN).segment(Style.DASHED, point, scene.floor().plane().foot(point), height);
    }

    /** How far one L climbs along N. */
    private static void stepAlongNormal(Scene scene, Pen pen) {
        Line line = ProbeRay.of(scene).line();
        Vec3 normal = scene.floor().normal().vector().unit();
        Vec3 corner = line.origin().plus(line.direction().across(normal));
        pen.segment(Style.THIN, line.origin(), corner);
        pen.segment(Style.THICK, corner, line.at(1), Pen.tex(line.direction().dot(normal)));
    }

    /** Where the paper holds the light's rays, as the section does, the shadow on it is that of the slices alone. */
    private static void shadowOfSlices(Scene scene, Pen pen) {
        Viewpoint paper = DiagramPlanes.of(pen.pane(), scene);
        Comparator<Vec3> leftToRight = Comparator.comparingDouble(paper.right()::dot);
        boolean holdsRays =
                Math.abs(scene.light().travelAt(scene.probe()).unit().dot(paper.back())) < 1e-6;
        PlanarProjection.of(scene)
                .filter(projection -> holdsRays && scene.technique().equals(PlanarShadow.ID))
                .ifPresent(projection -> {
                    for (List<Vec3> slice : SceneMarks.slicesThroughProbe(scene.casters(), scene, pen.pane())) {
                        List<Vec3> landed = scene.get(ShadowPass.BURIED) == ShadowPass.Buried.PROJECT
                                ? projection.imageOf(slice)
                                : projection.shadowOf(slice);
                        if (!landed.isEmpty()) {
                            pen.segment(
                                    Style.BAND,
                                    Collections.min(landed, leftToRight),
                                    Collections.max(landed, leftToRight));
                        }
                    }
                });
    }
}
