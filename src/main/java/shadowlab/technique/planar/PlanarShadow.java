package shadowlab.technique.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import shadowlab.asset.Model;
import shadowlab.scene.Keyword;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.Technique;
import shadowlab.technique.Coat;
import shadowlab.technique.Method;
import shadowlab.technique.PaneKind;

/** Draws each object a second time, with every vertex moved along the light onto the floor. */
public final class PlanarShadow implements Method {

    @Override
    public Technique technique() {
        return Technique.PLANAR;
    }

    @Override
    public List<Object> inputs(Scene scene) {
        return List.of(scene.light().homogeneous(), scene.floor(), scene.objects());
    }

    @Override
    public List<Coat> coats(Scene scene) {
        List<Coat> shadows = new ArrayList<>();
        Flattening.of(scene).ifPresent(flattening -> {
            for (SceneObject object : scene.objects()) {
                for (Model.Part part : object.model().parts()) {
                    shadows.add(new Coat.Shadow(
                            flattening.shadowOf(part.shape(), object.worldFromModel()), flattening.plane()));
                }
            }
        });
        return shadows;
    }

    @Override
    public Optional<String> notice(Scene scene) {
        double side = Flattening.lightsSide(scene);
        String key = "notice." + Keyword.of(scene.light().kind()) + (side == 0 ? ".level" : ".below");
        return ProbeRay.flaw(scene).or(() -> side > 0 ? Optional.empty() : Optional.of(key));
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.SECTION, PaneKind.FORMULA, PaneKind.CHART),
                List.of(
                        "plane", "objects", "pivots", "shadow", "light", "L0", "L", "d", "P", "P0", "N", "height",
                        "angle"),
                List.of("""
                        d = \\frac{\\term{numerator}{(P_0 - L_0) \\cdot N}}{\\term{denominator}{L \\cdot N}} \
                        = \\frac{\\term{numerator}{(\\value{P0} - \\value{L0}) \\cdot \\value{N}}}\
                        {\\term{denominator}{\\value{L} \\cdot \\value{N}}} \
                        = \\frac{\\value{numerator}}{\\value{denominator}} = \\value{d}"""),
                "light.elevation",
                "d");
    }
}
