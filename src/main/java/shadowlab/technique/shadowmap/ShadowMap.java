package shadowlab.technique.shadowmap;

import java.util.ArrayList;
import java.util.List;
import shadowlab.collections.Memoiser;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.raster.Fragment;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.raster.PixelTrace;
import shadowlab.raster.Shader;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;
import shadowlab.shading.DepthPass;
import shadowlab.shading.Drawable;
import shadowlab.shading.LitShader;

/** What the first pass leaves for the second: one map, or the six of a cube. */
public record ShadowMap(List<Frustum> frustums, List<ShadowMapFace> faces) implements LitShader.Visibility {
    /** Larger ones would not fit in memory. A cube's are half as wide. */
    private static final int LARGEST = 4096;

    private static final double GRID_SHADE = 0.9;

    private static final Memoiser<Scene, ShadowMap> SHOWN = new Memoiser<>(
            2, scene -> draw(scene, new Pipeline(new Framebuffer(1, 1), PixelTrace.none(), () -> false)));

    static ShadowMap draw(Scene scene, Pipeline pipeline) {
        List<Frustum> frustums = LightFrustumFitter.of(scene);
        int size = sizeIn(scene);
        List<ShadowMapFace> faces = new ArrayList<>();
        for (Frustum frustum : frustums) {
            Frustum drawn = scene.get(ShadowMapSettings.FROM_CAMERA) ? onCamerasSide(frustum, scene) : frustum;
            List<Drawable> casters = Drawable.allIn(scene).stream()
                    .filter(drawable -> drawable.casts() && drawable.mayTouch(drawn))
                    .toList();
            faces.add(ShadowMapFace.of(DepthPass.draw(casters, drawn, size, size, pipeline), frustum, scene));
        }
        return new ShadowMap(frustums, faces);
    }

    static int sizeIn(Scene scene) {
        return Math.min(
                scene.get(ShadowMapSettings.SIZE), LightFrustumFitter.of(scene).size() == 1 ? LARGEST : LARGEST / 2);
    }

    /** For the diagrams and the numbers: the map that the probe is looked up in, drawn as a frame draws it. */
    public static ShadowMapFace atProbe(Scene scene) {
        boolean heedsCamera = scene.get(ShadowMapSettings.FROM_CAMERA);
        Scene essentials = scene.withProbe(Vec3.ZERO).withCamera(heedsCamera ? scene.camera() : Camera.DEFAULT);
        return SHOWN.get(essentials).facing(scene.probe());
    }

    /** The light's lens with the camera's view, as when the first pass forgets to swap that matrix. */
    private static Frustum onCamerasSide(Frustum light, Scene scene) {
        Viewpoint camera = scene.frustum(1).viewpoint();
        Vec3 subject = scene.camera().target();
        return new Frustum(camera.movedTo(subject.plus(camera.back().times(light.distanceTo(subject)))), light.lens());
    }

    private ShadowMapFace facing(Vec3 point) {
        return faces.get(LightFrustumFitter.indexFacing(point, frustums));
    }

    @Override
    public double lit(Vec3 point, Vec3 normal, Fragment fragment) {
        ShadowMapFace.Sample sample = facing(point).compare(point, normal);
        if (fragment.isTraced() && fragment.test("facesLight", sample.faces())) {
            fragment.note("mapUv", sample.uv());
            fragment.note("mapDepth", sample.depth());
            if (fragment.test("inMap", sample.covered())) {
                fragment.note("bias", sample.bias());
                fragment.note("stored", sample.stored());
                fragment.test("unblocked", sample.depth() - sample.bias() <= sample.stored());
                int side = 2 * faces.get(0).lookup().filter() + 1;
                if (side > 1) {
                    fragment.note("taps", side * side);
                    fragment.note("passing", sample.lit() * side * side);
                }
            }
        }
        return sample.lit();
    }

    @Override
    public Shader simplest(LitShader whole) {
        ShadowMapFace only = faces.get(0);
        return faces.size() == 1 && only.isPlain()
                ? SunlitFloorShader.of(whole, only).orElseGet(() -> whole.with(new UnfilteredLookup(only)))
                : whole;
    }

    /** A chequerboard needs no line width, and so shows on any surface at any distance. */
    @Override
    public double tint(Vec3 point) {
        boolean dark = faces.get(0).lookup().grid()
                && facing(point)
                        .texelOf(point)
                        .filter(texel -> (texel.x() + texel.y()) % 2 == 0)
                        .isPresent();
        return dark ? GRID_SHADE : 1;
    }
}
