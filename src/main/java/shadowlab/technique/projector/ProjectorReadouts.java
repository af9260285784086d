package shadowlab.technique.projector;

import static shadowlab.scene.parameter.Concept.DEPTH;
import static shadowlab.scene.parameter.Concept.LIGHT;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PROBE;
import static shadowlab.scene.parameter.Concept.TEXTURE;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.projection.ProjectedPoint;
import shadowlab.scene.Scene;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** The probe's numbers at each stage from the world to (u, v), for the first projector. */
final class ProjectorReadouts {
    private static final Reading NO_PROJECTOR = new Reading.Undefined("undefined.noProjector");

    static final List<Readout> READOUTS = List.of(
            Readout.vector("view", PROBE, ofProbe(it -> Reading.of(it.view()))),
            Readout.number(
                    "f",
                    LIGHT,
                    ofProjector((scene, frustum) -> frustum.lens() instanceof Lens.Perspective lens
                            ? Reading.of(lens.f())
                            : new Reading.Undefined("undefined.orthographic"))),
            Readout.tuple("clip", PLAIN, 4, ofProbe(it -> Reading.of(it.clip()))),
            Readout.tuple(
                    "clipXy",
                    PLAIN,
                    2,
                    ofProbe(it -> Reading.tuple(List.of(it.clip().x(), it.clip().y())))),
            Readout.number("w", DEPTH, ofProbe(it -> Reading.of(it.clip().w()))),
            Readout.tuple(
                    "ndc",
                    TEXTURE,
                    2,
                    divided(it ->
                            Reading.tuple(List.of(it.divided().x(), it.divided().y())))),
            Readout.tuple(
                    "uv",
                    TEXTURE,
                    2,
                    divided(it ->
                            Reading.tuple(List.of(it.texture().x(), it.texture().y())))),
            Readout.number("u", TEXTURE, divided(it -> Reading.of(it.texture().x()))),
            Readout.number("v", TEXTURE, divided(it -> Reading.of(it.texture().y()))),
            Readout.number("depth", DEPTH, divided(it -> Reading.of(it.texture().z()))),
            Readout.tuple(
                    "viewMatrix",
                    PLAIN,
                    16,
                    ofProjector(
                            (scene, frustum) -> Reading.of(frustum.viewpoint().viewFromWorld()))),
            Readout.tuple(
                    "lensMatrix",
                    PLAIN,
                    16,
                    ofProjector((scene, frustum) -> Reading.of(frustum.lens().clipFromView()))),
            Readout.tuple("remapMatrix", PLAIN, 16, scene -> Reading.of(ProjectedPoint.TEXTURE_FROM_CLIP)),
            Readout.tuple(
                    "textureMatrix",
                    PLAIN,
                    16,
                    ofProjector((scene, frustum) -> Reading.of(ProjectedPoint.textureFromWorld(frustum)))),
            Readout.tuple(
                    "texCoord",
                    PLAIN,
                    4,
                    ofProjector((scene, frustum) -> Reading.of(ProjectedPoint.textureFromWorld(frustum)
                            .times(scene.probe().asPoint())))),
            test("inFront", ProjectedPoint::isInFront),
            test("inPicture", ProjectedPoint::isInPicture),
            test("inRange", ProjectedPoint::isInRange),
            test("inside", ProjectedPoint::isInside));

    private ProjectorReadouts() {}

    private static Readout test(String name, Predicate<ProjectedPoint> passes) {
        return Readout.word(name, PLAIN, Readout.TRUTHS, ofProbe(it -> Reading.of(passes.test(it))));
    }

    private static Function<Scene, Reading> ofProjector(BiFunction<Scene, Frustum, Reading> reader) {
        return scene -> scene.projector()
                .map(projector -> reader.apply(scene, projector.frustum()))
                .orElse(NO_PROJECTOR);
    }

    private static Function<Scene, Reading> ofProbe(Function<ProjectedPoint, Reading> reader) {
        return ofProjector((scene, frustum) -> reader.apply(ProjectedPoint.of(frustum, scene.probe())));
    }

    private static Function<Scene, Reading> divided(Function<ProjectedPoint, Reading> reader) {
        return ofProbe(it -> it.canDivide() ? reader.apply(it) : new Reading.Undefined("undefined.zeroW"));
    }
}
