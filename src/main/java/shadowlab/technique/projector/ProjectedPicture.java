package shadowlab.technique.projector;

import java.util.List;
import java.util.Optional;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.Shader;
import shadowlab.scene.Projector;
import shadowlab.scene.ProjectorPass;
import shadowlab.scene.Scene;
import shadowlab.scene.Slide;
import shadowlab.scene.Technique;
import shadowlab.shading.Body;
import shadowlab.shading.Passes;
import shadowlab.shading.SurfacePass;
import shadowlab.shading.SurfaceShader;
import shadowlab.technique.Coat;
import shadowlab.technique.Method;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/** Paints each projector's picture on whatever lies in its frustum. */
public final class ProjectedPicture implements Method {

    @Override
    public Technique technique() {
        return Technique.PROJECTOR;
    }

    @Override
    public void draw(Scene scene, Passes passes) {
        ProjectorPass pass = scene.settings().projection();
        if (pass.way() == ProjectorPass.Way.MATERIAL) {
            drawInMaterials(scene, passes);
            return;
        }
        SurfacePass.draw(scene, passes);
        List<Body> receivers = Body.receiversIn(scene);
        for (int i = 0; i < scene.projectors().size(); i++) {
            Projector projector = scene.projectors().get(i);
            Beam beam = new Beam(projector, pass, scene, passes.pipeline());
            // The same vertices through the same matrix have the very same depths, so no offset is needed.
            DrawState state =
                    DrawState.BLENDED.withDepth(CompareFunc.EQUAL, false).with(beam.blend());
            for (Body body : receivers) {
                if (redraws(body, projector, pass)) {
                    Shader shader =
                            new RedrawShader(body, SurfaceShader.of(body, scene.light(), passes.camera()), beam);
                    passes.effect(Text.of("draw.redraw", body.name(), i + 1), body.surface(), shader, state);
                }
            }
        }
    }

    private static void drawInMaterials(Scene scene, Passes passes) {
        List<Beam> beams = scene.projectors().stream()
                .map(projector -> new Beam(projector, scene.settings().projection(), scene, passes.pipeline()))
                .toList();
        for (Body body : Body.allIn(scene)) {
            SurfaceShader plain = SurfaceShader.of(body, scene.light(), passes.camera());
            SurfacePass.draw(body, body.receives() ? new MaterialShader(body, plain, beams) : plain, passes);
        }
    }

    static boolean redraws(Body receiver, Projector projector, ProjectorPass pass) {
        return pass.way() == ProjectorPass.Way.REDRAW && (!pass.cull() || receiver.mayTouch(projector.frustum()));
    }

    /** Decals have none of these faults. */
    static ProjectorPass passIn(Scene scene) {
        return scene.technique() == Technique.PROJECTOR ? scene.settings().projection() : ProjectorPass.RIGHT;
    }

    /** Whether textured meshes are enough to show them. */
    public static boolean arePlain(List<Projector> projectors) {
        return projectors.stream().allMatch(projector -> projector.slide().isPlain() && !projector.occlusion());
    }

    @Override
    public boolean fitsSubScene(Scene scene) {
        return scene.settings().projection().equals(ProjectorPass.RIGHT) && arePlain(scene.projectors());
    }

    @Override
    public List<Object> inputs(Scene scene) {
        return List.of(
                scene.projectors(),
                scene.floor(),
                scene.objects(),
                scene.settings().time());
    }

    @Override
    public List<Coat> coats(Scene scene, boolean rough) {
        List<Body> receivers = Body.receiversIn(scene);
        return scene.projectors().stream()
                .<Coat>map(projector -> new Coat.Paint(
                        ProjectedMesh.on(receivers, projector),
                        projector.slide().picture()))
                .toList();
    }

    @Override
    public Optional<String> notice(Scene scene) {
        return noticeFor(scene);
    }

    /** For any of the four ways. */
    public static Optional<String> noticeFor(Scene scene) {
        if (scene.floor().normal().vector().isZero()) {
            return Optional.of("undefined.zeroNormal");
        }
        boolean adds = scene.projectors().stream()
                .anyMatch(projector -> projector.slide().mix() == Slide.Mix.ADD);
        return adds && scene.light().room() == 1 ? Optional.of("notice.addToWhite") : Optional.empty();
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.LIGHT_VIEW, PaneKind.TEXTURE, PaneKind.FORMULA),
                List.of(
                        "plane",
                        "objects",
                        "pivots",
                        "frustum",
                        "projector",
                        "aim",
                        "L0",
                        "sight",
                        "w",
                        "picture",
                        "uv"),
                List.of(
                        "\\mathrm{clip} &= \\mathrm{clipFromView} \\times \\mathrm{viewFromWorld} \\times (L_0, 1) = \\value{clip}",
                        "(u, v) &= \\frac{(\\value{clip.x}, \\value{clip.y})}{\\value{w}} \\times 0.5 + 0.5 = \\value{uv}"),
                "projector.fov",
                "u");
    }
}
