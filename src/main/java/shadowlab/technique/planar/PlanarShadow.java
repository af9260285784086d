package shadowlab.technique.planar;

import java.util.List;
import java.util.Map;
import shadowlab.collections.Lists;
import shadowlab.effect.supply.Supply;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.geometry.Intersection;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.PlanarDecimation;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Rgba;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.ScreenSettings;
import shadowlab.scene.TechniqueId;
import shadowlab.shading.Drawable;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.OverlayMesh;
import shadowlab.technique.PaneKind;

/**
 * Planar shadows (Blinn, "Me and My (Fake) Shadow", 1988): each object is drawn a second time, with every vertex moved
 * along the light onto the floor.
 */
public final class PlanarShadow extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("planar", TechniqueId.Input.LIGHT);

    public PlanarShadow() {
        super(
                ID,
                Lists.concat(ShadowStyle.PARAMETERS, ShadowPass.PARAMETERS),
                Lists.concat(
                        SimilarTriangleMarks.READOUTS,
                        RayPlaneReadouts.READOUTS,
                        ShadowMatrixMarks.READOUTS,
                        HandMatrixMarks.READOUTS,
                        VectorMarks.READOUTS),
                Lists.concat(
                        SimilarTriangleMarks.LAYERS,
                        RayMarks.LAYERS,
                        ShadowMatrixMarks.LAYERS,
                        HandMatrixMarks.LAYERS,
                        HomogeneousMarks.LAYERS,
                        VectorMarks.LAYERS));
    }

    @Override
    public ShaderVariant shader(Scene scene) {
        return PlanarShader.in(scene);
    }

    @Override
    public List<Supply> supplies() {
        return PlanarShader.SUPPLIES;
    }

    @Override
    public Map<String, String> codeNotes() {
        return PlanarShader.NOTES;
    }

    /** An opaque mesh can stand in only for a faultless shadow of one tone. */
    @Override
    public boolean fitsSubScene(Scene scene) {
        ShadowStyle style = ShadowStyle.in(scene);
        return ShadowPass.isRight(scene) && style.falloff() == 0 && style.flatten() == 1;
    }

    @Override
    public List<Object> inputs(Scene scene) {
        return List.of(
                scene.light().homogeneous(),
                scene.floor(),
                scene.objects(),
                scene.get(Scene.TIME),
                ShadowStyle.in(scene));
    }

    @Override
    public List<OverlayMesh> overlays(Scene scene, boolean rough) {
        return PlanarProjection.of(scene).stream()
                .flatMap(projection -> scene.objects().stream()
                        .filter(SceneObject::casts)
                        .map(caster -> overlayOf(caster, projection, scene, rough)))
                .toList();
    }

    private static OverlayMesh overlayOf(SceneObject caster, PlanarProjection projection, Scene scene, boolean rough) {
        Plane plane = projection.plane();
        return new OverlayMesh.Shadow(
                PlanarDecimation.of(shadowOf(caster, projection, scene.get(Scene.TIME), rough), plane.normal()),
                plane,
                Rgba.of(ShadowStyle.in(scene).colour(), ShadowStyle.in(scene).alpha()));
    }

    private static Mesh shadowOf(SceneObject caster, PlanarProjection projection, double time, boolean rough) {
        Mesh exact = caster.model().at(time).merged().shape();
        if (caster.model().isAnimated()) {
            return projection.shadowOf(exact, caster.worldFromModel());
        }
        // It is asked for even when it is not used, so that it is ready for the first drag.
        Mesh standIn = ShadowProxyMesh.of(exact);
        Mesh shadow = projection.shadowOf(rough ? standIn : exact, caster.worldFromModel());
        // The exact one keeps every layer, since flatArea adds them up.
        return rough && projection.frontsSufficeFor(Drawable.of(caster))
                ? shadow.facing(projection.plane().normal())
                : shadow;
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.SECTION, PaneKind.FORMULA, PaneKind.CHART),
                "plane objects pivots shadow light L0 L d P P0 N height angle",
                List.of("""
                        d = \\frac{\\term{numerator}{(P_0 - L_0) \\cdot N}}{\\term{denominator}{L \\cdot N}} \
                        = \\frac{\\term{numerator}{(\\value{P0} - \\value{L0}) \\cdot \\value{N}}}\
                        {\\term{denominator}{\\value{L} \\cdot \\value{N}}} \
                        = \\frac{\\value{numerator}}{\\value{denominator}} = \\value{d}"""),
                "light.elevation",
                "d");
    }

    @Override
    public Vec3 tracedPoint(Scene scene) {
        return ProbeRay.of(scene)
                .hit()
                .filter(hit -> scene.get(ScreenSettings.TRACES_HIT))
                .map(Intersection.Hit::point)
                .orElse(scene.probe());
    }
}
