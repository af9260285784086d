package shadowlab.depthmap;

import java.util.List;
import java.util.Optional;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Conflict;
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
import shadowlab.text.Text;

/** The size of a light's map, its frustum, and the kernel that it is read with. */
public final class MapSettings {
    /** Which texels a lookup reads. */
    public enum Kernel {
        /** A square of them, all with one weight. */
        SQUARE,
        /** The same square, but each tap blends the answers of four. */
        BILINEAR,
        DISC
    }

    /** Texels along a side. */
    public static final Key<Integer> SIZE = Key.of("shadowMap.size", 1024);

    public static final Key<Double> BIAS = Key.fault("shadowMap.bias", 0.0002);
    public static final Key<Integer> FILTER = Key.of("shadowMap.filter", 0);
    public static final Key<Kernel> KERNEL = Key.of("shadowMap.kernel", Kernel.SQUARE);
    public static final Key<Double> NORMAL_OFFSET = Key.of("shadowMap.normalOffset", 0.0);
    public static final Key<Boolean> GRID = Key.of("shadowMap.grid", false);
    /** Whether a cube's faces are a little wider than 90°, so that a kernel does not run off them. */
    public static final Key<Boolean> OVERLAP =
            Key.fault("shadowMap.overlap", true).usedIf(scene -> !scene.light().isSun());

    /** Whether the frustum is fitted to the scene. If not, the values below give it. */
    public static final Key<Boolean> FITTED = Key.of("shadowMap.fitted", true);

    static final Key<Boolean> CUBE = Key.of("shadowMap.cube", false)
            .usedIf(scene -> !scene.get(FITTED) && !scene.light().isSun());
    static final Key<Vec3> TARGET = Key.of("shadowMap.target", Vec3.ZERO).usedIf(scene -> !scene.get(FITTED));
    static final Key<Double> WIDTH = Key.of("shadowMap.width", 6.0)
            .usedIf(scene -> !scene.get(FITTED) && scene.light().isSun());
    static final Key<Double> FOV =
            Key.of("shadowMap.fov", 70.0).usedIf(scene -> CUBE.mattersIn(scene) && !scene.get(CUBE));
    static final Key<Double> NEAR = Key.of("shadowMap.near", 0.5).usedIf(scene -> !scene.get(FITTED));
    static final Key<Double> FAR = Key.of("shadowMap.far", 10.0).usedIf(scene -> !scene.get(FITTED));

    public static final Parameter<?> SIZE_PARAMETER =
            NumberParameter.whole(SIZE, Concept.DEPTH, new Range(8, 2048, 8, Unit.COUNT), Constraint.whole(1, 16_384));
    public static final Parameter<?> BIAS_PARAMETER =
            NumberParameter.of(BIAS, Concept.HIT, new Range(-0.02, 0.1, 0.0002, Unit.DEPTH), Constraint.ANY);
    public static final Parameter<?> FILTER_PARAMETER =
            NumberParameter.whole(FILTER, Concept.PLAIN, Range.counts(0, 3), Constraint.whole(0, 8));
    public static final Parameter<?> GRID_PARAMETER = SwitchParameter.of(GRID, Concept.TEXTURE);
    public static final List<Parameter<?>> FRUSTUM_PARAMETERS = List.of(
            SwitchParameter.of(FITTED, Concept.LIGHT),
            SwitchParameter.of(CUBE, Concept.LIGHT),
            VectorParameter.point(TARGET, Concept.LIGHT, -2, 5),
            NumberParameter.of(WIDTH, Concept.LIGHT, Range.lengths(1, 20), Constraint.POSITIVE),
            NumberParameter.of(FOV, Concept.LIGHT, Range.degrees(10, 150), Constraint.FIELD_OF_VIEW),
            NumberParameter.of(NEAR, Concept.DEPTH, Range.lengths(0.05, 5), Constraint.NOT_NEGATIVE),
            NumberParameter.of(FAR, Concept.DEPTH, Range.lengths(1, 20), Constraint.POSITIVE));

    /** Larger ones would not fit in memory. One of several is half as wide. */
    public static final int LARGEST = 4096;

    private MapSettings() {}

    /** The size that is drawn. */
    public static int sizeIn(Scene scene) {
        return Math.min(scene.get(SIZE), LightFrustumFitter.isCube(scene) ? LARGEST / 2 : LARGEST);
    }

    /** In texels, along u or v: the farthest that the centre of a texel which a point reads can be from that point. */
    public static double reachIn(Scene scene) {
        return scene.get(FILTER) + (scene.get(KERNEL) == Kernel.SQUARE ? 0.5 : 1);
    }

    /** How many texels a lookup may stray over the edge of a cube's face. */
    static double overlapIn(Scene scene) {
        double reach = reachIn(scene);
        return scene.get(OVERLAP) ? reach - 0.5 + scene.get(NORMAL_OFFSET) * reach : 0;
    }

    /** As a key of the text bundle, for a technique that draws its maps at this size. */
    public static Optional<String> notice(Scene scene, int size) {
        if (scene.get(SIZE) > Math.max(size, SIZE.usual())) {
            return Optional.of("notice.mapCapped");
        }
        return Optional.of("notice.cubeMap").filter(key -> scene.get(FITTED) && LightFrustumFitter.isCube(scene));
    }

    public static Optional<Conflict> conflict(Scene scene) {
        return scene.get(NEAR) < scene.get(FAR)
                ? Optional.empty()
                : Optional.of(new Conflict("shadowMap", Text.of("conflict.shadowMap")));
    }
}
