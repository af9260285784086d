package shadowlab.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import shadowlab.collections.Memoiser;
import shadowlab.geometry.Vec3;
import shadowlab.registry.Comparison;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** How far a technique's shadow is from the ray cast's, measured on a frame of a fixed size. */
public final class ErrorReadouts {
    private static final Memoiser<Scene, ShadowErrorMap> MEASURED = new Memoiser<>(
            8, scene -> ShadowErrorMap.of(RenderRequest.onScreen(scene, FrameReadouts.ROWS), () -> false));

    static final List<Readout> READOUTS = Readout.costly(
            share("error", scene -> in(scene).percentWrong()),
            share("falseShadow", scene -> in(scene).percent(ShadowErrorMap.Outcome.FALSE_SHADOW)),
            share("missingShadow", scene -> in(scene).percent(ShadowErrorMap.Outcome.MISSING_SHADOW)),
            share("rivalError", scene -> in(Comparison.rivalOf(scene)).percentWrong()));

    private ErrorReadouts() {}

    public static ShadowErrorMap in(Scene scene) {
        return MEASURED.get(Comparison.switchedOff(scene.withProbe(Vec3.ZERO)));
    }

    private static Readout share(String name, ToDoubleFunction<Scene> percent) {
        return Readout.number(
                name, Concept.PLAIN, scene -> Reading.of(percent.applyAsDouble(scene), Unit.SMALL_PERCENT));
    }
}
