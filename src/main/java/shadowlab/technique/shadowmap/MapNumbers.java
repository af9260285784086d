package shadowlab.technique.shadowmap;

import java.util.List;
import java.util.function.Function;
import shadowlab.cache.Memo;
import shadowlab.figure.Mark;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Unit;
import shadowlab.shading.Perch;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** The numbers of the probe's comparison with the shadow map. */
final class MapNumbers {
    private static final Memo<Scene, MapFace.Answer> ANSWERS =
            new Memo<>(4, scene -> ShadowMap.atProbe(scene).compare(scene.probe(), Perch.normalAtProbe(scene)));

    private MapNumbers() {}

    static List<Readout> readouts() {
        return Readout.costly(
                Readout.tuple("mapUv", Concept.TEXTURE, 2, ofProbe(answer -> Reading.of(answer.uv()))),
                Readout.number("mapDepth", Concept.PROBE, ofProbe(answer -> Reading.of(answer.depth(), Unit.DEPTH))),
                Readout.number("bias", Concept.HIT, ofProbe(answer -> Reading.of(answer.bias(), Unit.DEPTH))),
                Readout.number(
                        "stored",
                        Concept.DEPTH,
                        ofProbe(answer -> answer.covered()
                                ? Reading.of(answer.stored(), Unit.DEPTH)
                                : new Reading.Undefined("undefined.outsideMap"))),
                Readout.number("lit", Concept.LIGHT, ofProbe(answer -> Reading.of(answer.lit()))));
    }

    static List<Layer> layers() {
        return List.of(Layer.of("storedPoint", Concept.DEPTH, PaneKind.SECTION::equals, MapNumbers::storedPoint));
    }

    private static Function<Scene, Reading> ofProbe(Function<MapFace.Answer, Reading> reader) {
        return scene -> reader.apply(ANSWERS.get(scene));
    }

    /** Where the map says that the probe's ray is stopped. */
    private static void storedPoint(Scene scene, Pen pen) {
        MapFace.Answer answer = ANSWERS.get(scene);
        if (answer.covered()) {
            Vec3 stopped = ShadowMap.atProbe(scene).worldAt(answer.uv(), answer.stored());
            pen.tethered(Mark.Symbol.RING, stopped, scene.probe(), Pen.word("mark.stored"));
        }
    }
}
