package shadowlab.technique.planar;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import shadowlab.collections.Lists;
import shadowlab.geometry.Intersection;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.PlanarDecimation;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Stencil;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.ScreenSettings;
import shadowlab.scene.TechniqueId;
import shadowlab.shading.Drawable;
import shadowlab.shading.Materials;
import shadowlab.shading.RenderPasses;
import shadowlab.shading.SurfacePass;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.OverlayMesh;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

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
                        VectorMarks.READOUTS),
                Lists.concat(
                        SimilarTriangleMarks.LAYERS, RayMarks.LAYERS, ShadowMatrixMarks.LAYERS, VectorMarks.LAYERS));
    }

    @Override
    public void draw(Scene scene, RenderPasses passes) {
        SurfacePass.draw(scene, passes);
        // From the other side of the floor, the shadow is hidden behind it.
        PlanarProjection.of(scene)
                .filter(projection ->
                        projection.plane().test(passes.camera().viewpoint().eye()) > 0)
                .ifPresent(
                        projection -> scene.casters().forEach(caster -> drawShadow(caster, projection, scene, passes)));
    }

    private static void drawShadow(SceneObject caster, PlanarProjection projection, Scene scene, RenderPasses passes) {
        Plane plane = projection.plane();
        UnaryOperator<Vec4> shadowFromWorld = LearnerProjection.in(scene)
                .<UnaryOperator<Vec4>>map(
                        landing -> world -> landing.of(world.xyz()).asPoint())
                .orElse(projection.partly(ShadowStyle.in(scene).flatten())::times);
        Drawable drawable = Drawable.of(caster);
        Shader shader = new ShadowShader(
                drawable.worldFromModel(),
                plane.coefficients(),
                shadowFromWorld,
                passes.clipFromWorld(),
                passes.camera().viewpoint(),
                plane.foot(caster.position()),
                Materials.of(drawable),
                ShadowStyle.in(scene),
                ShadowPass.in(scene),
                plainMatrix(drawable, projection, scene));
        passes.effect(
                Text.of("draw.shadow", drawable.name()),
                drawable.model().merged().shape(),
                shader,
                DrawState.BLENDED
                        .with(offset(ShadowPass.in(scene)))
                        .with(stencil(scene))
                        .frontOnlyIf(!passes.pipeline().isTraced()
                                && frontsSuffice(drawable, projection)
                                && needsOneLayer(drawable, projection, scene)));
    }

    /** The stencil would admit only one layer anyway. */
    private static boolean needsOneLayer(Drawable drawable, PlanarProjection projection, Scene scene) {
        return ShadowPass.isRight(scene)
                && ShadowStyle.in(scene).flatten() == 1
                && plainMatrix(drawable, projection, scene).isPresent();
    }

    /** A ray from a light outside a solid can only enter it by a face that is turned towards the light. */
    private static boolean frontsSuffice(Drawable drawable, PlanarProjection projection) {
        return drawable.model().merged().largeSolid()
                && drawable.worldFromModel().determinant() > 0
                && drawable.corners().stream()
                        .allMatch(corner -> projection.matrix().w().dot(corner.asPoint()) > 0);
    }

    /** The whole of the shader's work, if it has nothing to fade, discard or get wrong. */
    private static Optional<Mat4> plainMatrix(Drawable drawable, PlanarProjection projection, Scene scene) {
        boolean plain = ShadowStyle.in(scene).falloff() == 0
                && scene.learnerCode().isEmpty()
                && !ShadowPass.in(scene).earlyDivide()
                && !Materials.of(drawable).cutsOut()
                && drawable.corners().stream()
                        .allMatch(corner -> projection.plane().test(corner) >= 0);
        return Optional.of(projection.partly(ShadowStyle.in(scene).flatten()).times(drawable.worldFromModel()))
                .filter(matrix -> plain);
    }

    private static DrawState.DepthOffset offset(ShadowPass pass) {
        return switch (pass.offset()) {
            case NONE -> DrawState.DepthOffset.NONE;
            case SLOPE -> new DrawState.DepthOffset(DrawState.DepthOffset.FULL.bySlope(), 0);
            case FULL -> DrawState.DepthOffset.FULL;
        };
    }

    /** The floor has left a 1. Each layer of shadow counts up from there, and only the first is let in, if so set. */
    private static Stencil stencil(Scene scene) {
        boolean onlyOnFloor = ShadowPass.in(scene).clipToFloor()
                && ShadowStyle.in(scene).flatten() == 1
                && LearnerProjection.in(scene).map(LearnerProjection::isOnPlane).orElse(true);
        int floor = SurfacePass.FLOOR_MARK;
        boolean once = ShadowPass.in(scene).stencil();
        if (once && !onlyOnFloor) {
            // One test admits both the floor's 1 and the 0 around it, and shuts out the 2 that it leaves.
            return Stencil.of(CompareFunc.GREATER, floor + 1, Stencil.Op.REPLACE);
        }
        if (once) {
            return Stencil.of(CompareFunc.EQUAL, floor, Stencil.Op.INCR);
        }
        return Stencil.of(onlyOnFloor ? CompareFunc.LEQUAL : CompareFunc.ALWAYS, floor, Stencil.Op.INCR);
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
        return rough && frontsSuffice(Drawable.of(caster), projection)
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
