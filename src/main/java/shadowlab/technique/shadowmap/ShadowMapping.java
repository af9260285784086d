package shadowlab.technique.shadowmap;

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

/** Draws depth from the light, and then the scene, with each fragment compared against that. */
public final class ShadowMapping implements Method {
    @Override
    public Technique technique() {
        return Technique.SHADOW_MAP;
    }

    @Override
    public void draw(Scene scene, Passes passes) {
        ShadowMap map = ShadowMap.draw(scene, passes.pipeline());
        for (Body body : Body.allIn(scene)) {
            LitShader shader = LitShader.of(body, scene, passes.camera(), map);
            SurfacePass.draw(body, shader.withNormalMatrix(Normals.matrixFor(body, scene)), passes);
        }
    }

    @Override
    public boolean fitsSubScene(Scene scene) {
        return false;
    }

    @Override
    public Optional<String> notice(Scene scene) {
        boolean cube = Fitting.of(scene).size() > 1;
        boolean capped = scene.settings().map().size() > ShadowMap.sizeIn(scene);
        return LightNotice.of(scene)
                .or(() -> capped
                        ? Optional.of("notice.mapCapped")
                        : cube ? Optional.of("notice.cubeMap") : Optional.empty());
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.SECTION, PaneKind.SHADOW_MAP, PaneKind.FORMULA),
                List.of(
                        "plane",
                        "objects",
                        "pivots",
                        "light",
                        "L0",
                        "mapFrustum",
                        "staircase",
                        "darkened",
                        "storedPoint"),
                List.of(
                        "\\term{mapDepth}{\\mathrm{depth}} - \\term{bias}{\\mathrm{bias}} = \\value{mapDepth} - \\value{bias} \\qquad "
                                + "\\term{stored}{\\mathrm{stored}} = \\value{stored} \\qquad \\mathrm{lit} = \\value{lit}"),
                "shadowMap.ruler",
                "rulerDepth");
    }
}
