package shadowlab.technique.planar;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Thinning;
import shadowlab.geometry.Vec4;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Stencil;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.Settings;
import shadowlab.scene.ShadowLook;
import shadowlab.scene.ShadowPass;
import shadowlab.scene.Technique;
import shadowlab.shading.Body;
import shadowlab.shading.Materials;
import shadowlab.shading.Passes;
import shadowlab.shading.SurfacePass;
import shadowlab.technique.Coat;
import shadowlab.technique.Method;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/** Draws each object a second time, with every vertex moved along the light onto the floor. */
public final class PlanarShadow implements Method {

    @Override
    public Technique technique() {
        return Technique.PLANAR;
    }

    @Override
    public void draw(Scene scene, Passes passes) {
        SurfacePass.draw(scene, passes);
        // From the other side of the floor, the shadow is hidden behind it.
        Flattening.of(scene)
                .filter(flattening ->
                        flattening.plane().test(passes.camera().viewpoint().eye()) > 0)
                .ifPresent(
                        flattening -> scene.casters().forEach(caster -> drawShadow(caster, flattening, scene, passes)));
    }

    private static void drawShadow(SceneObject caster, Flattening flattening, Scene scene, Passes passes) {
        Settings settings = scene.settings();
        Plane plane = flattening.plane();
        UnaryOperator<Vec4> shadowFromWorld = DraftLanding.in(scene)
                .<UnaryOperator<Vec4>>map(
                        landing -> world -> landing.of(world.xyz()).asPoint())
                .orElse(flattening.partly(settings.look().flatten())::times);
        Body body = Body.of(caster);
        Shader shader = new ShadowShader(
                body.worldFromModel(),
                plane.coefficients(),
                shadowFromWorld,
                passes.clipFromWorld(),
                passes.camera().viewpoint(),
                plane.foot(caster.position()),
                Materials.of(body),
                settings.look(),
                settings.pass(),
                plainMatrix(body, flattening, scene));
        passes.effect(
                Text.of("draw.shadow", body.name()),
                body.model().whole().shape(),
                shader,
                DrawState.BLENDED
                        .with(offset(settings.pass()))
                        .with(stencil(scene))
                        .frontOnlyIf(!passes.pipeline().isTraced()
                                && frontsSuffice(body, flattening)
                                && needsOneLayer(body, flattening, scene)));
    }

    /** The stencil would admit only one layer anyway. */
    private static boolean needsOneLayer(Body body, Flattening flattening, Scene scene) {
        Settings settings = scene.settings();
        return settings.pass().equals(ShadowPass.RIGHT)
                && settings.look().flatten() == 1
                && plainMatrix(body, flattening, scene).isPresent();
    }

    /** A ray from a light outside a solid can only enter it by a face that is turned towards the light. */
    private static boolean frontsSuffice(Body body, Flattening flattening) {
        return body.model().whole().largeSolid()
                && body.worldFromModel().determinant() > 0
                && body.corners().stream()
                        .allMatch(corner -> flattening.matrix().w().dot(corner.asPoint()) > 0);
    }

    /** The whole of the shader's work, if it has nothing to fade, discard or get wrong. */
    private static Optional<Mat4> plainMatrix(Body body, Flattening flattening, Scene scene) {
        Settings settings = scene.settings();
        boolean plain = settings.look().falloff() == 0
                && settings.draft().isEmpty()
                && !settings.pass().earlyDivide()
                && !Materials.of(body).cutsOut()
                && body.corners().stream().allMatch(corner -> flattening.plane().test(corner) >= 0);
        return Optional.of(flattening.partly(settings.look().flatten()).times(body.worldFromModel()))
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
        Settings settings = scene.settings();
        boolean onlyOnFloor = settings.pass().clipToFloor()
                && settings.look().flatten() == 1
                && DraftLanding.in(scene).map(DraftLanding::isOnPlane).orElse(true);
        int floor = SurfacePass.FLOOR_MARK;
        boolean once = settings.pass().stencil();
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
        ShadowLook look = scene.settings().look();
        return scene.settings().pass().equals(ShadowPass.RIGHT) && look.falloff() == 0 && look.flatten() == 1;
    }

    @Override
    public List<Object> inputs(Scene scene) {
        return List.of(scene.light().homogeneous(), scene.floor(), scene.objects(), scene.settings());
    }

    @Override
    public List<Coat> coats(Scene scene, boolean rough) {
        return Flattening.of(scene).stream()
                .flatMap(flattening -> scene.objects().stream()
                        .filter(SceneObject::casts)
                        .map(caster -> coatOf(caster, flattening, scene.settings(), rough)))
                .toList();
    }

    private static Coat coatOf(SceneObject caster, Flattening flattening, Settings settings, boolean rough) {
        Plane plane = flattening.plane();
        return new Coat.Shadow(
                Thinning.of(shadowOf(caster, flattening, settings.time(), rough), plane.normal()),
                plane,
                Rgba.of(settings.look().colour(), settings.look().alpha()));
    }

    private static Mesh shadowOf(SceneObject caster, Flattening flattening, double time, boolean rough) {
        Mesh exact = caster.model().at(time).whole().shape();
        if (caster.model().isAnimated()) {
            return flattening.shadowOf(exact, caster.worldFromModel());
        }
        // It is asked for even when it is not used, so that it is ready for the first drag.
        Mesh standIn = Simplified.of(exact);
        Mesh shadow = flattening.shadowOf(rough ? standIn : exact, caster.worldFromModel());
        // The exact one keeps every layer, since flatArea adds them up.
        return rough && frontsSuffice(Body.of(caster), flattening)
                ? shadow.facing(flattening.plane().normal())
                : shadow;
    }

    @Override
    public Optional<String> notice(Scene scene) {
        return LightNotice.of(scene);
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
