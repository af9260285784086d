package shadowlab.technique.planar;

import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.LIGHT;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PROBE;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import shadowlab.geometry.Intersection.Hit;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ConstructionParameters;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.SceneNotices;
import shadowlab.text.Keyword;

/** The numbers of d = ((P0 − L0) · N) / (L · N). */
final class RayPlaneReadouts {
    static final List<Readout> READOUTS = List.of(
            Readout.vector(
                    "L", LIGHT, scene -> Reading.of(ProbeRay.of(scene).line().direction())),
            Readout.number(
                    "numerator", PLAIN, ofRay(ray -> Reading.of(ray.line().numerator(ray.plane())))),
            Readout.number(
                    "denominator", PLAIN, ofRay(ray -> Reading.of(ray.line().denominator(ray.plane()), Unit.DIVISOR))),
            Readout.number("d", HIT, ofHit((ray, hit) -> Reading.of(hit.d()))),
            Readout.vector("P", HIT, ofHit((ray, hit) -> Reading.of(hit.point()))),
            Readout.word(
                    "case",
                    PLAIN,
                    List.copyOf(Keyword.all(ProbeRay.Case.class).keySet()),
                    ofRay(ray -> new Reading.Word(Keyword.of(ray.outcome())))),
            Readout.number(
                    "height",
                    PROBE,
                    ofRay(ray -> Reading.of(ray.plane().heightOf(ray.line().origin())))),
            Readout.number("angle", LIGHT, ofRay(ray -> Reading.of(ray.slant(), Unit.DEGREES))),
            Readout.number(
                    "reach", HIT, ofHit((ray, hit) -> Reading.of(hit.point().distanceTo(ray.foot())))),
            Readout.vector("guessed", HIT, scene -> Reading.of(guessed(scene))),
            Readout.number("miss", PLAIN, scene -> Reading.of(miss(scene))));

    private RayPlaneReadouts() {}

    private static Function<Scene, Reading> ofRay(Function<ProbeRay, Reading> reader) {
        return scene -> SceneNotices.flaw(scene)
                .<Reading>map(Reading.Undefined::new)
                .orElseGet(() -> reader.apply(ProbeRay.of(scene)));
    }

    private static Function<Scene, Reading> ofHit(BiFunction<ProbeRay, Hit, Reading> reader) {
        return ofRay(ray -> ray.hit()
                .map(hit -> reader.apply(ray, hit))
                .orElseGet(() -> new Reading.Undefined("undefined." + Keyword.of(ray.outcome()))));
    }

    static Vec3 guessed(Scene scene) {
        return ProbeRay.of(scene).line().at(ConstructionParameters.GUESS.get(scene));
    }

    static double miss(Scene scene) {
        return scene.floor().plane().test(guessed(scene));
    }
}
