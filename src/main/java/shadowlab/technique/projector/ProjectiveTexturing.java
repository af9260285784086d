package shadowlab.technique.projector;

import java.util.List;
import java.util.Map;
import shadowlab.collections.Lists;
import shadowlab.effect.supply.Loop;
import shadowlab.effect.supply.ProjectorSupplies;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.projection.ProjectedMesh;
import shadowlab.projection.ProjectorOptions;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.shading.Drawable;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.OverlayMesh;
import shadowlab.technique.PaneKind;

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
    public ShaderVariant shader(Scene scene) {
        return ProjectorShader.in(
                scene,
                ProjectorSettings.areInMaterial(scene)
                        ? ProjectorSupplies.projectorsOf(scene)
                        : ProjectorOptions.only(0, scene));
    }

    @Override
    protected ShaderVariant shader(Scene scene, Loop.Turn turn) {
        return ProjectorShader.in(scene, ProjectorOptions.only(turn.index(), scene));
    }

    @Override
    public Map<String, String> codeNotes() {
        return ProjectorShader.NOTES;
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
