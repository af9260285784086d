package shadowlab.technique.planar;

import static shadowlab.scene.parameter.Concept.DEPTH;
import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.LIGHT;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PLANE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Tolerance;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.SceneMarks;

/** The numbers of M = (π · ℓ) I − ℓ πᵀ, and the marks of a whole mesh being flattened by it. */
final class ShadowMatrixMarks {
    /** More rays than this would hide the model. */
    private static final int MOST_CORNERS = 48;

    private static final int MOST_DOTTED = 8;

    static final List<Readout> READOUTS = List.of(
            Readout.tuple(
                    "p", Concept.PROBE, 4, scene -> Reading.of(scene.probe().asPoint())),
            Readout.tuple("ell", LIGHT, 4, scene -> Reading.of(scene.light().homogeneous())),
            Readout.tuple(
                    "ellScaled",
                    LIGHT,
                    4,
                    scene -> Reading.of(scene.light()
                            .homogeneous()
                            .times(1 / scene.light().homogeneous().xyz().length()))),
            Readout.tuple(
                    "pi", PLANE, 4, of((scene, it) -> Reading.of(it.plane().coefficients()))),
            Readout.number("piEll", PLAIN, of((scene, it) -> Reading.of(it.lightsHeight()))),
            Readout.number("piP", PLAIN, of((scene, it) -> Reading.of(it.plane().test(scene.probe())))),
            Readout.tuple("M", PLAIN, 16, of((scene, it) -> Reading.of(it.matrix()))),
            Readout.tuple(
                    "outer",
                    PLAIN,
                    16,
                    of((scene, it) ->
                            Reading.of(Mat4.outer(it.light(), it.plane().coefficients())))),
            Readout.tuple("shear", PLAIN, 16, of((scene, it) -> Reading.of(shear(it)))),
            Readout.number(
                    "shearX", LIGHT, of((scene, it) -> Reading.of(shear(it).x().y()))),
            Readout.number(
                    "shearZ", LIGHT, of((scene, it) -> Reading.of(shear(it).z().y()))),
            Readout.tuple("Mp", HIT, 4, of((scene, it) -> Reading.of(landed(scene, it)))),
            Readout.number(
                    "divisor",
                    DEPTH,
                    of((scene, it) -> Reading.of(landed(scene, it).w()))),
            Readout.vector("byMatrix", HIT, of((scene, it) -> divided(landed(scene, it), it))),
            Readout.vector("flattened", HIT, of((scene, it) -> divided(flattened(scene, it), it))),
            Readout.number("fromPivot", PLAIN, of(ShadowMatrixMarks::fromPivot)),
            Readout.number("opacity", PLAIN, of((scene, it) -> opacity(scene, fromPivot(scene, it)))));

    static final List<Layer> LAYERS = List.of(
            Layer.of("corners", LIGHT, Layer.WORLD, ShadowMatrixMarks::corners),
            Layer.of("clamped", PLAIN, PaneKind.SECTION::equals, ShadowMatrixMarks::clamped),
            Layer.of(
                    "flattened",
                    HIT,
                    Layer.WORLD,
                    (scene, pen) -> PlanarProjection.of(scene)
                            .map(it -> flattened(scene, it))
                            .filter(point -> point.w() > 1e-9)
                            .ifPresent(point -> pen.dot(Symbol.RING, point.divided(), ""))),
            Layer.of(
                    "pivot",
                    PLAIN,
                    Layer.WORLD,
                    (scene, pen) -> pivot(scene).ifPresent(pivot -> {
                        ProbeRay.of(scene).hit().ifPresent(hit -> pen.segment(Style.DASHED, pivot, hit.point()));
                        pen.dot(Symbol.POINT, pivot, "C");
                    })));

    private ShadowMatrixMarks() {}

    private static Function<Scene, Reading> of(BiFunction<Scene, PlanarProjection, Reading> reader) {
        return scene -> PlanarProjection.of(scene)
                .map(it -> reader.apply(scene, it))
                .orElse(new Reading.Undefined("undefined.noMatrix"));
    }

    /** M scaled so that a point on the plane has w = 1. Under a sun every point does, and it is a plain shear. */
    private static Mat4 shear(PlanarProjection projection) {
        return projection.matrix().times(1 / projection.lightsHeight());
    }

    private static Vec4 flattened(Scene scene, PlanarProjection projection) {
        return projection
                .partly(ShadowStyle.in(scene).flatten())
                .times(scene.probe().asPoint());
    }

    private static Vec4 landed(Scene scene, PlanarProjection projection) {
        return projection.matrix().times(scene.probe().asPoint());
    }

    private static Reading divided(Vec4 point, PlanarProjection projection) {
        return Tolerance.isZero(point.w(), projection.lightsHeight())
                ? new Reading.Undefined("undefined.atInfinity")
                : Reading.of(point.divided());
    }

    private static Optional<Vec3> pivot(Scene scene) {
        return scene.objects().stream()
                .findFirst()
                .map(object -> scene.floor().plane().foot(object.position()));
    }

    private static Reading fromPivot(Scene scene, PlanarProjection projection) {
        return pivot(scene)
                .map(pivot -> Reading.of(landed(scene, projection).divided().distanceTo(pivot)))
                .orElse(new Reading.Undefined("undefined.absent"));
    }

    private static Reading opacity(Scene scene, Reading fromPivot) {
        ShadowStyle style = ShadowStyle.in(scene);
        return fromPivot instanceof Reading.Scalar distance
                ? Reading.of(style.alpha() * style.fadeAt(distance.value()))
                : fromPivot;
    }

    /** The ray of each vertex that casts a shadow, and where along it the vertex has got to. */
    private static void corners(Scene scene, Pen pen) {
        PlanarProjection.of(scene).ifPresent(projection -> {
            Mat4 partly = projection.partly(ShadowStyle.in(scene).flatten());
            List<Vec3> vertices = scene.casters().stream()
                    .flatMap(SceneObject::vertices)
                    .limit(MOST_CORNERS)
                    .filter(projection.casting()::contains)
                    .toList();
            boolean few = vertices.size() <= MOST_DOTTED;
            if (vertices.size() == 3) {
                // A lone triangle's shadow may be a line, which has no pixels of its own.
                pen.as(HIT)
                        .outline(Style.THIN, vertices.stream().map(partly::move).toList());
            }
            for (Vec3 vertex : vertices) {
                pen.segment(
                        few ? Style.WIRE : Style.FAINT_WIRE,
                        vertex,
                        projection.matrix().move(vertex));
                if (few) {
                    pen.as(HIT).dot(Symbol.SPECK, partly.move(vertex), "");
                }
            }
        });
    }

    /** What clamping makes of each slice: its buried corners stay where they are, and the rest land. */
    private static void clamped(Scene scene, Pen pen) {
        PlanarProjection.of(scene)
                .filter(it -> scene.get(ShadowPass.BURIED) == ShadowPass.Buried.CLAMP)
                .ifPresent(it -> {
                    for (List<Vec3> slice : SceneMarks.slicesThroughProbe(scene.casters(), scene, pen.pane())) {
                        pen.outline(
                                Style.DASHED,
                                slice.stream()
                                        .map(p -> it.casting().contains(p)
                                                ? it.matrix().move(p)
                                                : p)
                                        .toList());
                    }
                });
    }
}
