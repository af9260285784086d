package shadowlab.technique.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import shadowlab.asset.Model;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Plane;
import shadowlab.raster.DrawState;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.scene.Keyword;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.Settings;
import shadowlab.scene.ShadowLook;
import shadowlab.scene.ShadowPass;
import shadowlab.scene.Technique;
import shadowlab.technique.Coat;
import shadowlab.technique.Method;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Passes;
import shadowlab.technique.basics.Material;
import shadowlab.technique.basics.SurfacePass;

/** Draws each object a second time, with every vertex moved along the light onto the floor. */
public final class PlanarShadow implements Method {
    /** In pixels, and in the depth buffer's units. */
    private static final double OFFSET_BY_SLOPE = 0.25;

    private static final double OFFSET_UNITS = 16;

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
                .ifPresent(flattening ->
                        scene.casters().forEach(caster -> drawShadow(caster, flattening, scene.settings(), passes)));
    }

    private static void drawShadow(SceneObject caster, Flattening flattening, Settings settings, Passes passes) {
        Plane plane = flattening.plane();
        Mat4 shadowFromWorld = flattening.partly(settings.look().flatten());
        for (Model.Part part : caster.model().parts()) {
            Shader shader = new ShadowShader(
                    caster.worldFromModel(),
                    plane.coefficients(),
                    shadowFromWorld,
                    passes.clipFromWorld(),
                    plane.foot(caster.position()),
                    Material.of(part),
                    settings.look(),
                    settings.pass());
            passes.effect(
                    part.shape(),
                    shader,
                    DrawState.BLENDED.with(offset(settings.pass())).with(stencil(settings)));
        }
    }

    private static DrawState.DepthOffset offset(ShadowPass pass) {
        return switch (pass.offset()) {
            case NONE -> DrawState.DepthOffset.NONE;
            case SLOPE -> new DrawState.DepthOffset(OFFSET_BY_SLOPE, 0);
            case FULL -> new DrawState.DepthOffset(OFFSET_BY_SLOPE, OFFSET_UNITS);
        };
    }

    /** The floor has left a 1. Each layer of shadow counts up from there, and only the first is let in, if so set. */
    private static DrawState.Stencil stencil(Settings settings) {
        boolean onlyOnFloor = settings.pass().clipToFloor() && settings.look().flatten() == 1;
        int floor = SurfacePass.FLOOR_MARK;
        return new DrawState.Stencil(
                onlyOnFloor ? floor : 0, settings.pass().stencil() ? floor : 255, value -> Math.max(value, floor) + 1);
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
    public List<Coat> coats(Scene scene) {
        List<Coat> shadows = new ArrayList<>();
        Rgba colour = Rgba.of(
                scene.settings().look().colour(), scene.settings().look().alpha());
        Flattening.of(scene).ifPresent(flattening -> {
            for (SceneObject object : scene.casters()) {
                for (Model.Part part : object.model().parts()) {
                    shadows.add(new Coat.Shadow(
                            flattening.shadowOf(part.shape(), object.worldFromModel()), flattening.plane(), colour));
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
