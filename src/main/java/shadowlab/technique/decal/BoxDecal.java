package shadowlab.technique.decal;

import java.util.List;
import java.util.Optional;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Stencil;
import shadowlab.scene.BoxPass;
import shadowlab.scene.Projector;
import shadowlab.scene.ProjectorPass;
import shadowlab.scene.Scene;
import shadowlab.scene.Technique;
import shadowlab.shading.Body;
import shadowlab.shading.DepthPass;
import shadowlab.shading.Passes;
import shadowlab.shading.Shading;
import shadowlab.shading.SurfacePass;
import shadowlab.shading.SurfaceShader;
import shadowlab.technique.Method;
import shadowlab.technique.PaneKind;
import shadowlab.technique.projector.Beam;
import shadowlab.technique.projector.ProjectedPicture;
import shadowlab.text.Text;

/** Draws each projector's box over the finished scene, and paints what the depth buffer shows to be inside it. */
public final class BoxDecal implements Method {
    private static final int RECEIVER_MARK = 1;

    @Override
    public Technique technique() {
        return Technique.BOX_DECAL;
    }

    @Override
    public void draw(Scene scene, Passes passes) {
        BoxPass pass = scene.settings().box();
        List<Body> bodies = Body.allIn(scene);
        Framebuffer screen = passes.pipeline().target();
        // The boxes write no depth, so they can read the screen's own.
        Framebuffer depths = pass.prepass()
                ? DepthPass.draw(bodies, passes.camera(), screen.width(), screen.height(), passes.pipeline())
                        .buffer()
                : screen;
        bodies.forEach(body -> SurfacePass.draw(
                body,
                SurfaceShader.of(body, scene.light(), passes.camera()),
                body.receives() ? RECEIVER_MARK : 0,
                passes));
        Rebuilding rebuilding = Rebuilding.of(passes.camera(), pass);
        Shading shading = Shading.of(scene.light(), passes.camera().viewpoint());
        for (int i = 0; i < scene.projectors().size(); i++) {
            Projector projector = scene.projectors().get(i);
            // A box's w is 1, and a frustum's faces are all in front, so most such shaders have no test of w.
            Beam beam = new Beam(
                    projector,
                    ProjectorPass.RIGHT
                            .withTestW(projector.optics().isPerspective())
                            .withTestDepth(pass.testZ()),
                    scene,
                    passes.pipeline());
            passes.effect(
                    Text.of("draw.box", i + 1),
                    box(projector.frustum()),
                    new BoxShader(passes.clipFromWorld(), depths, rebuilding, beam, shading),
                    state(pass).with(beam.blend()));
        }
    }

    private static Mesh box(Frustum frustum) {
        MeshBuilder box = new MeshBuilder();
        frustum.faces()
                .forEach(face -> box.polygon(face.stream().map(box::vertex).toList()));
        return box.build();
    }

    /** Back faces are there even with the camera inside the box, but the receiver hides them from a depth test. */
    private static DrawState state(BoxPass pass) {
        DrawState state = pass.faces() == BoxPass.Side.BACK
                ? DrawState.BLENDED.with(DrawState.CullFace.FRONT).withDepth(CompareFunc.ALWAYS, false)
                : DrawState.BLENDED.with(DrawState.CullFace.BACK);
        return pass.stencil() ? state.with(Stencil.of(CompareFunc.EQUAL, RECEIVER_MARK, Stencil.Op.KEEP)) : state;
    }

    @Override
    public boolean fitsSubScene(Scene scene) {
        return false;
    }

    @Override
    public Optional<String> notice(Scene scene) {
        return ProjectedPicture.noticeFor(scene);
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.TRACE),
                List.of("plane", "objects", "pivots", "box", "projector", "aim", "L0", "picture", "uv"),
                List.of("\\text{draws} = \\value{draws}"),
                "count.projectors",
                "draws");
    }
}
