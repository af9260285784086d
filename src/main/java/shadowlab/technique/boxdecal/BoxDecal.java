package shadowlab.technique.boxdecal;

import java.util.List;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.projection.LookupOptions;
import shadowlab.projection.ProjectorSampler;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Stencil;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.shading.DepthPass;
import shadowlab.shading.Drawable;
import shadowlab.shading.RenderPasses;
import shadowlab.shading.SurfaceLighting;
import shadowlab.shading.SurfacePass;
import shadowlab.shading.SurfaceShader;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/**
 * Screen-space decals (Kim, "Screen Space Decals in Warhammer 40,000: Space Marine", 2012): each projector's box is
 * drawn over the finished scene, and paints what the depth buffer shows to be inside it.
 */
public final class BoxDecal extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("box-decal", TechniqueId.Input.PROJECTORS);

    private static final int RECEIVER_MARK = 1;

    public BoxDecal() {
        super(ID, BoxDecalSettings.PARAMETERS, BoxMarks.READOUTS, BoxMarks.LAYERS);
    }

    @Override
    public void draw(Scene scene, RenderPasses passes) {
        List<Drawable> drawables = Drawable.allIn(scene);
        Framebuffer screen = passes.pipeline().target();
        // The boxes write no depth, so they can read the screen's own.
        Framebuffer depths = scene.get(BoxDecalSettings.PREPASS)
                ? DepthPass.draw(drawables, passes.camera(), screen.width(), screen.height(), passes.pipeline())
                        .buffer()
                : screen;
        drawables.forEach(drawable -> SurfacePass.draw(
                drawable, SurfaceShader.of(drawable, scene, passes), drawable.receives() ? RECEIVER_MARK : 0, passes));
        PositionReconstruction reconstruction = PositionReconstruction.of(passes.camera(), scene);
        SurfaceLighting shading =
                SurfaceLighting.of(scene.light(), passes.camera().viewpoint());
        for (int i = 0; i < scene.projectors().size(); i++) {
            Projector projector = scene.projectors().get(i);
            // A box's w is 1, and a frustum's faces are all in front, so most such shaders have no test of w.
            ProjectorSampler sampler = new ProjectorSampler(
                    projector,
                    LookupOptions.RIGHT.withTests(
                            projector.optics().isPerspective(), scene.get(BoxDecalSettings.TEST_Z)),
                    scene,
                    passes.pipeline());
            passes.effect(
                    Text.of("draw.box", i + 1),
                    box(projector.frustum()),
                    new BoxShader(passes.clipFromWorld(), depths, reconstruction, sampler, shading),
                    state(scene).with(sampler.blend()));
        }
    }

    private static Mesh box(Frustum frustum) {
        MeshBuilder box = new MeshBuilder();
        frustum.faces()
                .forEach(face -> box.polygon(face.stream().map(box::vertex).toList()));
        return box.build();
    }

    /** Back faces are there even with the camera inside the box, but the receiver hides them from a depth test. */
    private static DrawState state(Scene scene) {
        DrawState state = scene.get(BoxDecalSettings.FACES) == BoxDecalSettings.Side.BACK
                ? DrawState.BLENDED.with(DrawState.CullFace.FRONT).withDepth(CompareFunc.ALWAYS, false)
                : DrawState.BLENDED.with(DrawState.CullFace.BACK);
        return scene.get(BoxDecalSettings.STENCIL)
                ? state.with(Stencil.of(CompareFunc.EQUAL, RECEIVER_MARK, Stencil.Op.KEEP))
                : state;
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.TRACE),
                "plane objects pivots box projector aim L0 picture uv",
                List.of("\\text{draws} = \\value{draws}"),
                "count.projectors",
                "draws");
    }
}
