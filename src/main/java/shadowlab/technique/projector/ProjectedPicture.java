package shadowlab.technique.projector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import shadowlab.geometry.Mesh;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.Technique;
import shadowlab.technique.Coat;
import shadowlab.technique.Method;
import shadowlab.technique.PaneKind;

/** Paints each projector's picture on whatever lies in its frustum. */
public final class ProjectedPicture implements Method {

    @Override
    public Technique technique() {
        return Technique.PROJECTOR;
    }

    @Override
    public List<Object> inputs(Scene scene) {
        return List.of(scene.projectors(), scene.floor(), scene.objects());
    }

    @Override
    public List<Coat> coats(Scene scene) {
        List<Mesh> receivers = new ArrayList<>(List.of(scene.floor().square().mesh()));
        for (SceneObject object : scene.objects()) {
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
