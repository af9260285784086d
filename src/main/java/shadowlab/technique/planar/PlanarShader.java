package shadowlab.technique.planar;

import static shadowlab.effect.supply.Scope.Fixed.FRAME;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadowlab.effect.supply.Scope;
import shadowlab.effect.supply.Supply;
import shadowlab.effect.supply.Uniform;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;

/** How planar.glsl is set up for a scene. */
final class PlanarShader {
    static final List<Supply> SUPPLIES = List.of(
            // From the other side of the floor, the shadow is hidden behind it.
            Uniform.bool(
                    "litSideIsSeen",
                    FRAME,
                    draw -> PlanarProjection.of(draw.scene())
                            .filter(projection -> projection
                                            .plane()
                                            .test(draw.frame()
                                                    .camera()
                                                    .viewpoint()
                                                    .eye())
                                    > 0)
                            .isPresent()),
            Uniform.bool("fades", FRAME, draw -> ShadowStyle.in(draw.scene()).falloff() > 0),
            Uniform.bool(
                    "isSunken",
                    Scope.Fixed.DRAW,
                    draw -> PlanarProjection.of(draw.scene())
                            .filter(projection -> draw.item().is(caster -> isSunken(caster, projection)))
                            .isPresent()),
            LearnerProjection.VERTEX_READOUTS);

    static final Map<String, String> NOTES = Map.of(
            "vec3 L0 =", "=L0 probe",
            "float d = dot", "=d numerator denominator",
            "vec3 P = L0", "=P similar",
            "mat4 outer =", "outer ell pi",
            "mat4 M =", "M piEll",
            "landed = M", "=Mp divisor d P",
            "bool aboveFloor", "height h",
            "float opacity =", "=opacity");

    private PlanarShader() {}

    static ShaderVariant in(Scene scene) {
        Optional<LearnerProjection> learners = LearnerProjection.in(scene);
        boolean isPartly = ShadowStyle.in(scene).flatten() != 1;
        return ShaderVariant.of("planar")
                .with("LAMP", !scene.light().isSun() && learners.isEmpty())
                .with("PARTLY", isPartly && learners.isEmpty())
                .with(
                        "IN_THE_AIR",
                        isPartly || !learners.map(LearnerProjection::isOnPlane).orElse(true))
                .with("CLOSED", !isPartly && learners.isEmpty() && ShadowPass.isRight(scene) && castersAreClosed(scene))
                .with(learners.map(LearnerProjection::patches).orElse(List.of()))
                .with(ShadowPass.patchesIn(scene));
    }

    /** The stencil admits only one layer anyway. */
    private static boolean castersAreClosed(Scene scene) {
        return !scene.casters().isEmpty()
                && PlanarProjection.of(scene)
                        .filter(projection -> scene.casters().stream()
                                .map(Drawable::of)
                                .allMatch(
                                        caster -> projection.frontsSufficeFor(caster) && !isSunken(caster, projection)))
                        .isPresent();
    }

    private static boolean isSunken(Drawable caster, PlanarProjection projection) {
        return caster.corners().stream().anyMatch(corner -> projection.plane().test(corner) < 0);
    }
}
