package shadowlab.technique.shadowmap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadowlab.collections.Lists;
import shadowlab.effect.supply.Supply;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.geometry.Frustum;
import shadowlab.scene.Conflict;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.SceneNotices;

/**
 * Shadow mapping (Williams, "Casting Curved Shadows on Curved Surfaces", 1978): depth is drawn from the light, and then
 * the scene, with each fragment compared against that.
 */
public final class ShadowMapping extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("shadow-map", TechniqueId.Input.LIGHT);

    private static final List<Layer> LAYERS = Lists.concat(
                    ShadowMapReadouts.LAYERS,
                    LightFrustumMarks.LAYERS,
                    DepthProfileMarks.LAYERS,
                    ComparisonMarks.LAYERS,
                    NormalMatrix.LAYERS)
            .stream()
            .map(layer -> layer.followingCameraIf(scene -> scene.get(ShadowMapSettings.FROM_CAMERA)))
            .toList();

    public ShadowMapping() {
        super(
                ID,
                ShadowMapSettings.PARAMETERS,
                Lists.concat(
                        ShadowMapReadouts.READOUTS,
                        LightFrustumMarks.READOUTS,
                        ComparisonMarks.READOUTS,
                        NormalMatrix.READOUTS),
                LAYERS);
    }

    @Override
    public ShaderVariant shader(Scene scene) {
        return ShadowMapShader.in(scene);
    }

    @Override
    public List<Supply> supplies() {
        return ShadowMapShader.SUPPLIES;
    }

    @Override
    public Map<String, String> codeNotes() {
        return ShadowMapShader.NOTES;
    }

    @Override
    public Optional<String> notice(Scene scene) {
        return SceneNotices.of(scene).or(() -> noticeOfMap(scene));
    }

    private static Optional<String> noticeOfMap(Scene scene) {
        if (scene.get(ShadowMapSettings.SIZE) > ShadowMap.sizeIn(scene)) {
            return Optional.of("notice.mapCapped");
        }
        return LightFrustumFitter.of(scene).size() > 1 ? Optional.of("notice.cubeMap") : Optional.empty();
    }

    @Override
    public Optional<Conflict> conflict(Scene scene) {
        return scene.get(ShadowMapSettings.NEAR) < scene.get(ShadowMapSettings.FAR)
                ? Optional.empty()
                : Optional.of(new Conflict("shadowMap", "the shadow map's near must be less than its far"));
    }

    @Override
    public Optional<Frustum> lightFrustum(Scene scene) {
        return Optional.of(LightFrustumFitter.towardsProbe(scene));
    }

    @Override
    public Optional<LightDepths> lightDepths(Scene scene) {
        ShadowMapFace face = ShadowMap.atProbe(scene);
        return Optional.of(new LightDepths(face.map().buffer(), face.texelOf(scene.probe())));
    }

    @Override
    public boolean shadesBackFaces() {
        return true;
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.SECTION, PaneKind.SHADOW_MAP, PaneKind.FORMULA),
                "plane objects pivots light L0 mapFrustum staircase darkened storedPoint",
                List.of(
                        "\\term{mapDepth}{\\mathrm{depth}} - \\term{bias}{\\mathrm{bias}} = \\value{mapDepth} - \\value{bias} \\qquad "
                                + "\\term{stored}{\\mathrm{stored}} = \\value{stored} \\qquad \\mathrm{lit} = \\value{lit}"),
                "shadowMap.ruler",
                "rulerDepth");
    }
}
