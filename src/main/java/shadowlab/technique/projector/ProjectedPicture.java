package shadowlab.technique.projector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.raster.DrawState;
import shadowlab.raster.Sampler;
import shadowlab.raster.Shader;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.Technique;
import shadowlab.technique.Coat;
import shadowlab.technique.Method;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Passes;
import shadowlab.technique.Shading;
import shadowlab.technique.basics.SurfacePass;

/** Paints each projector's picture on whatever lies in its frustum. */
public final class ProjectedPicture implements Method {

    @Override
    public Technique technique() {
        return Technique.PROJECTOR;
    }

    @Override
    public void draw(Scene scene, Passes passes) {
        SurfacePass.draw(scene, passes);
        Shading shading = Shading.of(scene.light(), passes.camera().viewpoint());
        for (Projector projector : scene.projectors()) {
            redraw(scene.floor().square().mesh(), Mat4.IDENTITY, projector, shading, passes);
            for (SceneObject object : scene.posedObjects()) {
                object.model()
                        .parts()
                        .forEach(part -> redraw(part.surface(), object.worldFromModel(), projector, shading, passes));
            }
        }
    }

    /** The same vertices through the same matrix have the very same depths, so no offset is needed. */
    private static void redraw(Mesh mesh, Mat4 worldFromModel, Projector projector, Shading shading, Passes passes) {
        Sampler picture = new Sampler(projector.picture(), Sampler.Wrap.CLAMP, Sampler.Filter.LINEAR);
        BiPredicate<Integer, Vec3> takesPaint = (triangle, point) -> projector.maxAngle() >= 180
                || projector.reaches(
                        worldFromModel
                                .times(mesh.faceNormal(triangle).asDirection())
                                .xyz(),
                        point);
        Shader shader = new ProjectorShader(
                worldFromModel,
                passes.clipFromWorld().times(worldFromModel),
                Projection.textureFromWorld(projector.frustum()),
                picture,
                shading,
                takesPaint);
        passes.effect(mesh, shader, DrawState.BLENDED.with(DrawState.DepthTest.EQUAL));
    }

    @Override
    public boolean fitsSubScene(Scene scene) {
        return true;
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
    public List<Coat> coats(Scene scene) {
        List<Mesh> receivers = new ArrayList<>(List.of(scene.floor().square().mesh()));
        for (SceneObject object : scene.posedObjects()) {
            object.model().parts().forEach(part -> receivers.add(part.surface().placed(object.worldFromModel())));
        }
        return scene.projectors().stream()
                .flatMap(projector -> receivers.stream()
                        .<Coat>map(mesh -> new Coat.Paint(ProjectedMesh.of(mesh, projector), projector.picture())))
                .toList();
    }

    @Override
    public Optional<String> notice(Scene scene) {
        return scene.floor().normal().vector().isZero() ? Optional.of("undefined.zeroNormal") : Optional.empty();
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
