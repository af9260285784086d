package shadowlab.technique.shadowmap;

import java.util.List;
import java.util.Optional;
import shadowlab.collections.Lists;
import shadowlab.collections.Memoiser;
import shadowlab.effect.Edit;
import shadowlab.effect.EffectFrame;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.raster.DepthMap;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.raster.PixelTrace;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;
import shadowlab.shading.RenderPasses;
import shadowlab.technique.Technique;

/** What the first pass leaves for the second: one map, or the six of a cube. The diagrams and the readouts look into it. */
public record ShadowMap(List<Frustum> frustums, List<ShadowMapFace> faces) {
    /** Larger ones would not fit in memory. A cube's are half as wide. */
    private static final int LARGEST = 4096;

    private static final Technique TECHNIQUE = new ShadowMapping();
    private static final Memoiser<Scene, ShadowMap> SHOWN = new Memoiser<>(2, ShadowMap::draw);

    static int sizeIn(Scene scene) {
        return Math.min(
                scene.get(ShadowMapSettings.SIZE), LightFrustumFitter.of(scene).size() == 1 ? LARGEST : LARGEST / 2);
    }

    /** The map that the probe is looked up in. */
    public static ShadowMapFace atProbe(Scene scene) {
        boolean heedsCamera = scene.get(ShadowMapSettings.FROM_CAMERA);
        ShadowMap map = SHOWN.get(scene.withProbe(Vec3.ZERO).withCamera(heedsCamera ? scene.camera() : Camera.DEFAULT));
        return map.faces.get(LightFrustumFitter.indexFacing(scene.probe(), map.frustums));
    }

    /** The light's lens with the camera's view, as when the first pass forgets to swap that matrix. */
    static Frustum onCamerasSide(Frustum light, Scene scene) {
        Viewpoint camera = scene.frustum(1).viewpoint();
        Vec3 subject = scene.camera().target();
        return new Frustum(camera.movedTo(subject.plus(camera.back().times(light.distanceTo(subject)))), light.lens());
    }

    /** By the effect's own first pass. */
    private static ShadowMap draw(Scene scene) {
        Pipeline pipeline = new Pipeline(new Framebuffer(1, 1), PixelTrace.none(), () -> false);
        List<Framebuffer> layers = new EffectFrame(scene, new RenderPasses(pipeline, scene.frustum(1), false))
                .drawTarget(TECHNIQUE.effect(Edit.closedIn(scene), Optional.empty()), "depthMap");
        List<Frustum> frustums = LightFrustumFitter.of(scene);
        return new ShadowMap(frustums, Lists.generate(frustums.size(), i -> {
            Frustum frustum = frustums.get(i);
            Frustum drawn = scene.get(ShadowMapSettings.FROM_CAMERA) ? onCamerasSide(frustum, scene) : frustum;
            return ShadowMapFace.of(new DepthMap(drawn, layers.get(i)), frustum, scene);
        }));
    }
}
