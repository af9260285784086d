package shadowlab.technique.shadowmap;

import java.util.List;
import shadowlab.effect.variant.Patch;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Constraint;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.scene.parameter.Unit;
import shadowlab.scene.parameter.VectorParameter;

/** How a shadow map is made and read. Each fault that real ones have is one of these set wrong. */
public final class ShadowMapSettings {
    /** Texels along a side. */
    public static final Key<Integer> SIZE = Key.of("shadowMap.size", 1024);

    static final Key<Double> BIAS = Key.fault("shadowMap.bias", 0.0002);
    static final Key<Double> SLOPE = Key.fault("shadowMap.slope", 1.2);
    static final Key<Integer> FILTER = Key.of("shadowMap.filter", 0);
    static final Key<Boolean> GRID = Key.of("shadowMap.grid", false);
    static final Key<Boolean> TEST_Z = Key.fault("shadowMap.testZ", true);
    static final Key<Boolean> LINEAR = Key.fault("shadowMap.linear", false);

    /** Whether the map is drawn from the camera's side, in place of the light's. */
    static final Key<Boolean> FROM_CAMERA = Key.fault("shadowMap.fromCamera", false);

    /** Whether normals have a matrix of their own. */
    static final Key<Boolean> INVERSE_TRANSPOSE = Key.fault("shadowMap.inverseTranspose", true);

    /** Whether the frustum is fitted to the scene. If not, the five values below give it. */
    static final Key<Boolean> FITTED = Key.of("shadowMap.fitted", true);

    static final Key<Vec3> TARGET = Key.of("shadowMap.target", Vec3.ZERO).usedIf(scene -> !scene.get(FITTED));
    static final Key<Double> WIDTH = Key.of("shadowMap.width", 6.0)
            .usedIf(scene -> !scene.get(FITTED) && scene.light().isSun());
    static final Key<Double> FOV = Key.of("shadowMap.fov", 70.0)
            .usedIf(scene -> !scene.get(FITTED) && !scene.light().isSun());
    static final Key<Double> NEAR = Key.of("shadowMap.near", 0.5).usedIf(scene -> !scene.get(FITTED));
    static final Key<Double> FAR = Key.of("shadowMap.far", 10.0).usedIf(scene -> !scene.get(FITTED));

    /** A distance from the light, whose depth is read off. */
    static final NumberParameter RULER = NumberParameter.of(
            Key.of("shadowMap.ruler", 5.0), Concept.DEPTH, Range.lengths(0, 16), Constraint.NOT_NEGATIVE);

    static final List<Parameter<?>> PARAMETERS = List.of(
            NumberParameter.whole(SIZE, Concept.DEPTH, new Range(8, 2048, 8, Unit.COUNT), Constraint.whole(1, 16_384)),
            NumberParameter.of(BIAS, Concept.HIT, new Range(-0.02, 0.1, 0.0002, Unit.DEPTH), Constraint.ANY),
            NumberParameter.of(SLOPE, Concept.HIT, Range.factors(0, 3), Constraint.ANY),
            NumberParameter.whole(FILTER, Concept.PLAIN, Range.counts(0, 3), Constraint.whole(0, 8)),
            SwitchParameter.of(GRID, Concept.TEXTURE),
            SwitchParameter.of(FITTED, Concept.LIGHT),
            VectorParameter.point(TARGET, Concept.LIGHT, -2, 5),
            NumberParameter.of(WIDTH, Concept.LIGHT, Range.lengths(1, 20), Constraint.POSITIVE),
            NumberParameter.of(FOV, Concept.LIGHT, Range.degrees(10, 150), Constraint.FIELD_OF_VIEW),
            NumberParameter.of(NEAR, Concept.DEPTH, Range.lengths(0.05, 5), Constraint.NOT_NEGATIVE),
            NumberParameter.of(FAR, Concept.DEPTH, Range.lengths(1, 20), Constraint.POSITIVE),
            RULER,
            SwitchParameter.of(FROM_CAMERA, Concept.PLAIN),
            SwitchParameter.of(TEST_Z, Concept.DEPTH),
            SwitchParameter.of(LINEAR, Concept.DEPTH),
            SwitchParameter.of(INVERSE_TRANSPOSE, Concept.NORMAL));

    private ShadowMapSettings() {}

    static List<Patch> patchesIn(Scene scene) {
        // A sun's depth is linear anyway.
        Patch.Cause linear =
                Patch.fault(LINEAR.name(), scene.get(LINEAR) && !scene.light().isSun());
        return List.of(
                Patch.fault(FROM_CAMERA, true, scene).replace("lightView", "cameraSideView"),
                Patch.change("", scene.get(FROM_CAMERA)).remove("#pragma skip outside hidden"),
                Patch.fault(INVERSE_TRANSPOSE, false, scene).replace("mat3(normalFromModel)", "mat3(worldFromModel)"),
                linear.insertBefore("uniform float shadowMap_bias", "uniform float lightNear, lightFar;"),
                linear.replace("place.z;", "(mapClip.w - lightNear) / (lightFar - lightNear);"),
                Patch.fault(TEST_Z, false, scene).remove("withinFar"),
                Patch.fault(BIAS.name(), isBiasWrong(scene)).blame("float bias ="));
    }

    /** So far out that acne or a gap is plain to see in the lessons' scenes. */
    private static boolean isBiasWrong(Scene scene) {
        return scene.get(BIAS) < (scene.get(SLOPE) > 0 ? 0 : 0.003) || scene.get(BIAS) > 0.04;
    }
}
