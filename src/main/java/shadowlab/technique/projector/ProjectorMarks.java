package shadowlab.technique.projector;

import static shadowlab.scene.parameter.Concept.DEPTH;
import static shadowlab.scene.parameter.Concept.LIGHT;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PROBE;
import static shadowlab.scene.parameter.Concept.TEXTURE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import shadowlab.asset.Picture;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.projection.ProjectedPoint;
import shadowlab.scene.Projector;
import shadowlab.scene.ProjectorImage;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.PointHandle;
import shadowlab.scene.parameter.ProjectorParameters;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;

/** The marks that follow the probe from the world into a projector's picture. */
final class ProjectorMarks {
    private static final Predicate<PaneKind> SIDE = PaneKind.PROJECTOR_SIDE::equals;
    private static final Predicate<PaneKind> OUTSIDE = SIDE.or(PaneKind.VIEW::equals);
    private static final Predicate<PaneKind> PICTURE = PaneKind.TEXTURE::equals;
    private static final int FAN_RAYS = 8;

    static final List<Layer> LAYERS = List.of(
            Layer.of(
                    "frustum",
                    LIGHT,
                    OUTSIDE,
                    (scene, pen) -> scene.projectors().forEach(projector -> frustum(projector, pen))),
            Layer.of("range", DEPTH, SIDE, first(ProjectorMarks::nearAndFar)),
            Layer.of("axes", PLAIN, OUTSIDE, first(ProjectorMarks::axes)),
            Layer.of("sight", PROBE, OUTSIDE, first(ProjectorMarks::sight)),
            Layer.of("view", PROBE, SIDE, first((scene, frustum, pen) -> legs(scene, frustum, pen, "-z"))),
            Layer.of("w", DEPTH, SIDE, first(ProjectorMarks::largeTriangle))
                    .snappingTo(scene -> scene.projector()
                            .map(it -> ProjectedPoint.of(it.frustum(), scene.probe())
                                    .clip()
                                    .w())
                            .orElse(1.0)),
            Layer.of("slide", TEXTURE, OUTSIDE, first(ProjectorMarks::slide)),
            Layer.of("f", LIGHT, SIDE, first(ProjectorMarks::focalLength)),
            Layer.of("ndc", TEXTURE, SIDE, first(ProjectorMarks::smallTriangle)),
            Layer.of("projector", LIGHT, OUTSIDE, ProjectorMarks::bodies),
            Layer.of("aim", LIGHT, PaneKind.VIEW::equals, ProjectorMarks::aims),
            Layer.of("picture", TEXTURE, PICTURE, (scene, pen) -> picture(scene, pen, ProjectorImage::picture)),
            Layer.of("border", TEXTURE, PICTURE, (scene, pen) -> picture(scene, pen, ProjectorImage::border)),
            Layer.of("uv", TEXTURE, PICTURE, first(ProjectorMarks::placeInPicture)));

    private ProjectorMarks() {}

    private interface FrustumMarks {
        void draw(Scene scene, Frustum frustum, Pen pen);
    }

    private static BiConsumer<Scene, Pen> first(FrustumMarks marks) {
        return (scene, pen) -> scene.projector().ifPresent(projector -> marks.draw(scene, projector.frustum(), pen));
    }

    private static void bodies(Scene scene, Pen pen) {
        for (int i = 0; i < scene.projectors().size(); i++) {
            Vec3 position = scene.projectors().get(i).position();
            if (pen.pane().is3d()) {
                pen.keepLabelsOff(scene.projectors().get(i).caseCorners());
                pen.dot(
                        Symbol.PROJECTOR,
                        position,
                        Pen.word("mark.projector") + number(i, scene),
                        PointHandle.of(new ProjectorParameters(i).position()));
            } else if (i == 0) {
                // The side view is tied to the projector, which therefore cannot move in it.
                pen.dot(Symbol.PROJECTOR, position, "");
            }
        }
    }

    private static String number(int index, Scene scene) {
        return scene.projectors().size() > 1 ? "\\ " + (index + 1) : "";
    }

    private static void aims(Scene scene, Pen pen) {
        for (int i = 0; i < scene.projectors().size(); i++) {
            pen.dot(
                    Symbol.RING,
                    scene.projectors().get(i).target(),
                    Pen.word("mark.aim") + number(i, scene),
                    PointHandle.of(new ProjectorParameters(i).target()));
        }
    }

    private static void frustum(Projector projector, Pen pen) {
        Frustum frustum = projector.frustum();
        Lens lens = frustum.lens();
        double start = lens instanceof Lens.Perspective ? 0 : lens.near();
        if (pen.pane().is3d()) {
            pen.outline(Style.WIRE, frustum.cornersAt(lens.near()));
            pen.outline(Style.WIRE, frustum.cornersAt(lens.far()));
            for (int i = 0; i < 4; i++) {
                pen.segment(
                        Style.WIRE,
                        frustum.cornersAt(start).get(i),
                        frustum.cornersAt(lens.far()).get(i));
            }
            return;
        }
        pen.fill(
                0.08,
                List.of(
                        frustum.at(0, -1, lens.near()),
                        frustum.at(0, -1, lens.far()),
                        frustum.at(0, 1, lens.far()),
                        frustum.at(0, 1, lens.near())));
        double reach = Math.min(lens.far(), projector.position().distanceTo(projector.target()));
        pen.keepInView(frustum.at(0, 0.8, reach));
        pen.keepInView(frustum.at(0, -0.8, reach));
        for (int i = 0; i <= FAN_RAYS; i++) {
            double y = 2.0 * i / FAN_RAYS - 1;
            pen.segment(
                    Math.abs(y) == 1 ? Style.THIN : Style.FAINT_WIRE,
                    frustum.at(0, y, start),
                    frustum.at(0, y, lens.far()));
        }
    }

    private static void nearAndFar(Scene scene, Frustum frustum, Pen pen) {
        Map<String, Double> planes = new TreeMap<>(Map.of(
                "mark.near", frustum.lens().near(), "mark.far", frustum.lens().far()));
        planes.forEach((name, distance) -> {
            pen.segment(Style.THICK, frustum.at(0, 1, distance), frustum.at(0, -1, distance), Pen.word(name));
            pen.keepInView(frustum.at(0, 0, distance));
        });
    }

    private static void axes(Scene scene, Frustum frustum, Pen pen) {
        Viewpoint lens = frustum.viewpoint();
        pen.arrow(lens.eye(), lens.up(), "y");
        pen.arrow(lens.eye(), lens.back(), "z");
        if (pen.pane().is3d()) {
            pen.arrow(lens.eye(), lens.right(), "x");
        }
    }

    /** The projector's own ray through the probe. */
    private static void sight(Scene scene, Frustum frustum, Pen pen) {
        Vec3 view = frustum.viewpoint().toView(scene.probe());
        boolean fansOut = frustum.lens() instanceof Lens.Perspective;
        pen.segment(
                Style.DASHED,
                fansOut ? frustum.viewpoint().eye() : frustum.viewpoint().toWorld(view.x(), view.y(), 0),
                scene.probe());
    }

    /** The probe's distance ahead and its height, as the legs of a triangle whose corners are returned. */
    private static List<Vec3> legs(Scene scene, Frustum frustum, Pen pen, String distanceName) {
        Viewpoint lens = frustum.viewpoint();
        Vec3 view = lens.toView(scene.probe());
        Vec3 corner = lens.toWorld(view.x(), 0, view.z());
        pen.as(DEPTH).segment(Style.THICK, corner, lens.eye(), distanceName);
        pen.as(PROBE).segment(Style.THICK, scene.probe(), corner, "y");
        pen.as(PROBE).angle(corner, scene.probe().minus(corner), lens.back().times(-view.z()), "");
        return List.of(lens.eye(), corner, scene.probe());
    }

    private static void largeTriangle(Scene scene, Frustum frustum, Pen pen) {
        if (frustum.lens() instanceof Lens.Perspective) {
            pen.as(PROBE).fill(0.1, legs(scene, frustum, pen, ""));
            Vec3 view = frustum.viewpoint().toView(scene.probe());
            measure(frustum, pen, -view.z(), 1.9, "w");
        }
    }

    /** Where the picture would have to be held for its edges to be at −1 and 1. */
    private static void slide(Scene scene, Frustum frustum, Pen pen) {
        if (!(frustum.lens() instanceof Lens.Perspective lens)) {
            return;
        }
        if (pen.pane().is3d()) {
            pen.fill(0.12, frustum.cornersAt(lens.f()));
            pen.outline(Style.THIN, frustum.cornersAt(lens.f()));
            return;
        }
        pen.segment(Style.THIN, frustum.at(0, -1, lens.f()), frustum.at(0, 1, lens.f()));
        for (int edge : List.of(-1, 1)) {
            pen.label(frustum.at(0, edge, lens.f()), String.valueOf(edge));
            pen.keepInView(frustum.at(0, edge, lens.f()));
        }
    }

    private static void focalLength(Scene scene, Frustum frustum, Pen pen) {
        if (frustum.lens() instanceof Lens.Perspective lens) {
            measure(frustum, pen, lens.f(), 1.3, "f");
        }
    }

    /** A distance ahead, drawn so far below the axis, where it is clear from which point to which it reaches. */
    private static void measure(Frustum frustum, Pen pen, double distance, double below, String name) {
        Viewpoint lens = frustum.viewpoint();
        pen.segment(Style.DASHED, lens.eye(), lens.toWorld(0, -below, 0));
        pen.segment(Style.DASHED, lens.toWorld(0, 0, -distance), lens.toWorld(0, -below, -distance));
        pen.arrow(lens.toWorld(0, -below, 0), lens.forward().times(distance), name);
        pen.keepInView(lens.toWorld(0, -below - 0.3, 0));
    }

    private static void smallTriangle(Scene scene, Frustum frustum, Pen pen) {
        ProjectedPoint probe = ProjectedPoint.of(frustum, scene.probe());
        if (frustum.lens() instanceof Lens.Perspective lens && probe.canDivide()) {
            Vec3 foot = frustum.at(0, 0, lens.f());
            Vec3 crossing = frustum.at(0, probe.divided().y(), lens.f());
            pen.fill(0.25, List.of(frustum.viewpoint().eye(), foot, crossing));
            pen.segment(Style.THICK, crossing, foot, "y'");
            pen.tethered(Symbol.POINT, crossing, foot, "");
        }
    }

    /** The texture pane's own space is (u, v, 0). */
    private static void picture(Scene scene, Pen pen, Function<ProjectorImage, Picture> which) {
        scene.projector().ifPresent(projector -> {
            pen.image(which.apply(projector.image()), Vec3.ZERO, new Vec3(1, 1, 0));
            pen.outline(Style.FAINT_WIRE, List.of(Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0), Vec3.Y));
            pen.segment(Style.ARROW, Vec3.ZERO, Vec3.X.times(1.12));
            pen.segment(Style.ARROW, Vec3.ZERO, Vec3.Y.times(1.12));
            pen.label(Vec3.X.times(1.12), "u");
            pen.label(Vec3.Y.times(1.1), "v");
        });
    }

    private static void placeInPicture(Scene scene, Frustum frustum, Pen pen) {
        ProjectedPoint probe = ProjectedPoint.of(frustum, scene.probe());
        if (probe.canDivide()) {
            Vec3 uv = probe.texture().with(2, 0);
            pen.segment(Style.DASHED, uv, uv.with(1, 0));
            pen.segment(Style.DASHED, uv, uv.with(0, 0));
            String label = "(" + Pen.tex(uv.x()) + ",\\," + Pen.tex(uv.y()) + ")";
            Symbol symbol = probe.isInside() ? Symbol.POINT : Symbol.RING;
            pen.as(PROBE).tethered(symbol, uv, new Vec3(0.5, 0.5, 0), label, new PictureHandle(frustum));
        }
    }
}
