package shadowlab.technique.projector;

import java.util.List;
import shadowlab.collections.Lists;
import shadowlab.projection.ProjectedMesh;
import shadowlab.projection.ProjectorSampler;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.Shader;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.shading.Drawable;
import shadowlab.shading.RenderPasses;
import shadowlab.shading.SurfacePass;
import shadowlab.shading.SurfaceShader;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.OverlayMesh;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/**
 * Projective texturing (Segal et al., "Fast Shadows and Lighting Effects Using Texture Mapping", 1992): each
 * projector's picture is painted on whatever lies in its frustum.
 */
public final class ProjectiveTexturing extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("projector", TechniqueId.Input.PROJECTORS);

    public ProjectiveTexturing() {
        super(
                ID,
                ProjectorSettings.PARAMETERS,
                Lists.concat(ProjectorReadouts.READOUTS, LookupMarks.READOUTS),
                Lists.concat(ProjectorMarks.LAYERS, LookupMarks.LAYERS));
    }

    @Override
    public void draw(Scene scene, RenderPasses passes) {
        if (scene.get(ProjectorSettings.WAY) == ProjectorSettings.DrawMethod.MATERIAL) {
            drawInMaterials(scene, passes);
            return;
        }
        SurfacePass.draw(scene, passes);
        List<Drawable> receivers = Drawable.receiversIn(scene);
        for (int i = 0; i < scene.projectors().size(); i++) {
            Projector projector = scene.projectors().get(i);
            ProjectorSampler sampler =
                    new ProjectorSampler(projector, ProjectorSettings.lookupIn(scene), scene, passes.pipeline());
            // The same vertices through the same matrix have the very same depths, so no offset is needed.
            DrawState state =
                    DrawState.BLENDED.withDepth(CompareFunc.EQUAL, false).with(sampler.blend());
            for (Drawable drawable : receivers) {
                if (redraws(drawable, projector, scene)) {
                    Shader shader = new RedrawShader(drawable, SurfaceShader.of(drawable, scene, passes), sampler);
                    passes.effect(Text.of("draw.redraw", drawable.name(), i + 1), drawable.surface(), shader, state);
                }
            }
        }
    }

    private static void drawInMaterials(Scene scene, RenderPasses passes) {
        List<ProjectorSampler> samplers = scene.projectors().stream()
                .map(projector ->
                        new ProjectorSampler(projector, ProjectorSettings.lookupIn(scene), scene, passes.pipeline()))
                .toList();
        for (Drawable drawable : Drawable.allIn(scene)) {
            SurfaceShader plain = SurfaceShader.of(drawable, scene, passes);
            SurfacePass.draw(
                    drawable, drawable.receives() ? new MaterialShader(drawable, plain, samplers) : plain, passes);
        }
    }

    static boolean redraws(Drawable receiver, Projector projector, Scene scene) {
        return scene.get(ProjectorSettings.WAY) == ProjectorSettings.DrawMethod.REDRAW
                && (!scene.get(ProjectorSettings.CULL) || receiver.mayTouch(projector.frustum()));
    }

    @Override
    public boolean fitsSubScene(Scene scene) {
        return parameters().stream().allMatch(it -> it.get(scene).equals(it.get(scene.faultless())))
                && scene.projectors().stream().allMatch(Projector::isPlain);
    }

    @Override
    public List<Object> inputs(Scene scene) {
        return List.of(scene.projectors(), scene.floor(), scene.objects(), scene.get(Scene.TIME));
    }

    @Override
    public List<OverlayMesh> overlays(Scene scene, boolean rough) {
        List<Drawable> receivers = Drawable.receiversIn(scene);
        return scene.projectors().stream()
                .<OverlayMesh>map(projector -> new OverlayMesh.Paint(
                        ProjectedMesh.on(receivers, projector),
                        projector.image().picture()))
                .toList();
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.LIGHT_VIEW, PaneKind.TEXTURE, PaneKind.FORMULA),
                "plane objects pivots frustum projector aim L0 sight w picture uv",
                List.of(
                        "\\mathrm{clip} &= \\mathrm{clipFromView} \\times \\mathrm{viewFromWorld} \\times (L_0, 1) = \\value{clip}",
                        "(u, v) &= \\frac{(\\value{clip.x}, \\value{clip.y})}{\\value{w}} \\times 0.5 + 0.5 = \\value{uv}"),
                "projector.fov",
                "u");
    }

    @Override
    public boolean showsProjectorBodies() {
        return true;
    }
}
