package shadowlab.technique.shadowmap;

import java.util.List;
import java.util.function.Function;
import shadowlab.collections.Memoiser;
import shadowlab.figure.Mark;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Unit;
import shadowlab.shading.ProbeSurface;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** The numbers of the probe's comparison with the shadow map. */
final class ShadowMapReadouts {
    private static final Memoiser<Scene, ShadowMapFace.Sample> SAMPLES = new Memoiser<>(
            4, scene -> ShadowMap.atProbe(scene).compare(scene.probe(), ProbeSurface.normalAtProbe(scene)));

    static final List<Readout> READOUTS = Readout.costly(
            Readout.tuple("mapUv", Concept.TEXTURE, 2, ofProbe(sample -> Reading.of(sample.uv()))),
            Readout.number("mapDepth", Concept.PROBE, ofProbe(sample -> Reading.of(sample.depth(), Unit.DEPTH))),
            Readout.number("bias", Concept.HIT, ofProbe(sample -> Reading.of(sample.bias(), Unit.DEPTH))),
            Readout.number(
                    "stored",
                    Concept.DEPTH,
                    ofProbe(sample -> sample.covered()
                            ? Reading.of(sample.stored(), Unit.DEPTH)
                            : new Reading.Undefined("undefined.outsideMap"))),
            Readout.number("lit", Concept.LIGHT, ofProbe(sample -> Reading.of(sample.lit()))));

    static final List<Layer> LAYERS =
            List.of(Layer.of("storedPoint", Concept.DEPTH, PaneKind.SECTION::equals, ShadowMapReadouts::storedPoint));

    private ShadowMapReadouts() {}

    static ShadowMapFace.Sample sample(Scene scene) {
        return SAMPLES.get(scene);
    }

    private static Function<Scene, Reading> ofProbe(Function<ShadowMapFace.Sample, Reading> reader) {
        return scene -> reader.apply(SAMPLES.get(scene));
    }

    /** Where the map says that the probe's ray is stopped. */
    private static void storedPoint(Scene scene, Pen pen) {
        ShadowMapFace.Sample sample = SAMPLES.get(scene);
        if (sample.covered()) {
            Vec3 stopped = ShadowMap.atProbe(scene).worldAt(sample.uv(), sample.stored());
            pen.tethered(Mark.Symbol.RING, stopped, scene.probe(), Pen.word("mark.stored"));
        }
    }
}
