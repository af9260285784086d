package shadowlab.technique.raycast;

import java.util.List;
import java.util.Optional;
import shadowlab.scene.Scene;
import shadowlab.scene.Technique;
import shadowlab.shading.Body;
import shadowlab.shading.LitShader;
import shadowlab.shading.Passes;
import shadowlab.shading.SurfacePass;
import shadowlab.technique.Method;
import shadowlab.technique.PaneKind;
import shadowlab.technique.planar.LightNotice;

/** The truth that the other techniques are judged by: each fragment sends rays to the light. */
public final class RayCasting implements Method {
    @Override
    public Technique technique() {
        return Technique.RAY_CAST;
    }

    @Override
    public void draw(Scene scene, Passes passes) {
        Rays rays = Rays.in(scene);
        Body.allIn(scene)
                .forEach(body -> SurfacePass.draw(body, LitShader.of(body, scene, passes.camera(), rays), passes));
    }

    @Override
    public boolean fitsSubScene(Scene scene) {
        return false;
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public Optional<String> notice(Scene scene) {
        return LightNotice.of(scene);
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.SECTION, PaneKind.FORMULA),
                List.of("plane", "objects", "pivots", "light", "L0", "rays"),
                List.of(
                        "\\text{share of the light that the probe sees} = \\frac{\\value{clearRays}}{\\value{rays}} = \\value{seen}"),
                "probe.x",
                "seen");
    }
}
