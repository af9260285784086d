package shadowlab.technique.raycast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadowlab.effect.supply.Supply;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Constraint;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/**
 * Shadow rays (Appel, 1968), spread over the light for soft edges (Cook, Porter and Carpenter, 1984). This is the
 * reference that the other techniques are judged by.
 */
public final class RayCasting extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("ray-cast", TechniqueId.Input.LIGHT);

    /** From each fragment to a light that has a radius. */
    static final Key<Integer> RAYS = Key.of("light.rays", 8);

    private static final List<Parameter<?>> PARAMETERS = List.of(
            LightParameters.RADIUS,
            NumberParameter.whole(RAYS, Concept.LIGHT, Range.counts(1, 32), Constraint.whole(1, 256)));
    private static final int PREVIEW_RAYS = 4;
    /** With fewer, the grain of the reference would count against every technique. */
    private static final int JUDGING_RAYS = 16;

    public RayCasting() {
        super(ID, PARAMETERS, ShadowRayMarks.READOUTS, ShadowRayMarks.LAYERS);
    }

    public static Scene asJudge(Scene scene) {
        return scene.withTechnique(ID).with(RAYS, Math.max(JUDGING_RAYS, scene.get(RAYS)));
    }

    @Override
    public ShaderVariant shader(Scene scene) {
        return ShaderVariant.of("ray-cast");
    }

    @Override
    public List<Supply> supplies() {
        return RayShares.SUPPLIES;
    }

    @Override
    public Map<String, String> codeNotes() {
        return Map.of(
                "int rays =",
                "=rays light.rays light.radius",
                "float clearRays =",
                "=clearRays",
                "float lit =",
                "=seen");
    }

    @Override
    public Optional<Scene> preview(Scene scene) {
        return Optional.of(scene.with(RAYS, Math.min(PREVIEW_RAYS, scene.get(RAYS))));
    }

    @Override
    public boolean shadesBackFaces() {
        return true;
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.SECTION, PaneKind.FORMULA),
                "plane objects pivots light L0 rays",
                List.of(Text.of("showcase.seen") + " = \\frac{\\value{clearRays}}{\\value{rays}} = \\value{seen}"),
                "probe.x",
                "seen");
    }
}
