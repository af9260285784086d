package shadowlab.technique.shadowmap;

import java.util.List;
import java.util.Map;
import shadowlab.effect.supply.Loop;
import shadowlab.effect.supply.Supply;
import shadowlab.effect.supply.Uniform;
import shadowlab.effect.variant.Patch;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.geometry.Frustum;
import shadowlab.scene.Scene;

/** How shadow-map.glsl is set up for a scene. */
final class ShadowMapShader {
    private static final Loop EACH = new Loop("light", 6, LightFrustumFitter::of);

    static final List<Supply> SUPPLIES = List.of(
            EACH,
            Uniform.mat4("lightView", EACH, draw -> draw.frustum().viewpoint().viewFromWorld()),
            Uniform.mat4("lightLens", EACH, draw -> draw.frustum().lens().clipFromView()),
            Uniform.mat4("lightFromWorld", EACH, draw -> draw.frustum().clipFromWorld()),
            Uniform.mat4(
                    "worldFromLight",
                    EACH,
                    draw -> draw.frustum().clipFromWorld().inverse()),
            Uniform.number("lightNear", EACH, draw -> draw.frustum().lens().near()),
            Uniform.number("lightFar", EACH, draw -> draw.frustum().lens().far()),
            Uniform.mat4(
                    "cameraSideView",
                    EACH,
                    draw -> ShadowMap.onCamerasSide(draw.frustum(), draw.scene())
                            .viewpoint()
                            .viewFromWorld()));

    static final Map<String, String> NOTES = Map.of(
            "#pragma target",
            "shadowMap.size shadowMap.fitted texelSize",
            "testAround",
            "shadowMap.filter",
            "sum += test",
            "shadowMap.filter",
            "float stored =",
            "=stored",
            "bool unblocked",
            "lit",
            "vec2 mapUv =",
            "=mapUv",
            "float mapDepth =",
            "=mapDepth rulerDepth",
            "float bias =",
            "=bias",
            "float lit =",
            "=lit");

    /** In the world. From here on, a shadow is plainly made of blocks. */
    private static final double COARSE_TEXEL = 0.12;

    private ShadowMapShader() {}

    static ShaderVariant in(Scene scene) {
        List<Frustum> frustums = LightFrustumFitter.of(scene);
        int size = ShadowMap.sizeIn(scene);
        return ShaderVariant.of("shadow-map")
                .with("SIZE", size)
                .with("REACH", scene.get(ShadowMapSettings.FILTER))
                .with("CUBE", frustums.size() > 1)
                .with("GRID", scene.get(ShadowMapSettings.GRID))
                .with(learnersLine(scene))
                .with(List.of(Patch.fault(
                                ShadowMapSettings.SIZE.name(), texelSize(frustums.get(0), size, scene) > COARSE_TEXEL)
                        .blame("#pragma target")))
                .with(ShadowMapSettings.patchesIn(scene));
    }

    /** At what the camera looks at. */
    private static double texelSize(Frustum frustum, int size, Scene scene) {
        return 2
                * frustum.lens()
                        .halfHeightAt(frustum.viewpoint()
                                .eye()
                                .distanceTo(scene.camera().target()))
                / size;
    }

    private static List<Patch> learnersLine(Scene scene) {
        Map<String, String> variables = Map.of("mapDepth", "depth", "bias", "margin", "stored", "stored");
        Patch.Cause yours = Patch.learner();
        return scene.learnerCode()
                .filter(code -> code.fits("lit", "mapDepth", "bias", "stored"))
                .map(code -> List.of(
                        yours.insertBefore("float test(", code.declaration()),
                        yours.replace(
                                "bool unblocked = depth - margin <= stored",
                                "float share = " + code.call(readout -> variables.getOrDefault(readout, ""))),
                        yours.replace("float(unblocked)", "share > 0.0 ? min(share, 1.0) : 0.0")))
                .orElse(List.of());
    }
}
