package shadowlab.technique.triangles;

import java.util.List;
import shadowlab.collections.Lists;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Constraint;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.scene.parameter.VectorParameter;

/**
 * One or two loose triangles, for watching what a GPU does with them.
 *
 * @param corners three for each triangle
 * @param push how far the second is moved away along −z
 * @param stencil whether each pixel is drawn only once
 */
public record TrianglePair(
        List<Vec3> corners, boolean both, double push, Paint paint, double alpha, boolean depthTest, boolean stencil) {
    private static final Key<Boolean> BOTH = Key.of("triangles.both", false);
    private static final Key<Paint> PAINT = Key.of("triangles.paint", Paint.FLAT);
    private static final Key<Double> ALPHA = Key.of("triangles.alpha", 1.0);
    private static final Key<Double> PUSH = Key.of("triangles.push", 0.0);
    private static final Key<Boolean> DEPTH_TEST = Key.of("triangles.depthTest", false);
    private static final Key<Boolean> STENCIL = Key.of("triangles.stencil", false);

    static final List<VectorParameter> CORNERS = List.of(
            corner(1, -2.4, 0.4),
            corner(2, 1.4, 0.9),
            corner(3, -1.1, 3.6),
            corner(4, -1.9, 1.7),
            corner(5, 2.6, 0.6),
            corner(6, 1.6, 3.6));
    static final List<Parameter<?>> PARAMETERS = Lists.concat(
            List.of(
                    SwitchParameter.of(BOTH, Concept.PLAIN),
                    ChoiceParameter.of(PAINT, Concept.PLAIN),
                    NumberParameter.of(ALPHA, Concept.PLAIN, Range.SHARE, Constraint.SHARE),
                    NumberParameter.of(PUSH, Concept.DEPTH, Range.lengths(-2, 2), Constraint.ANY),
                    SwitchParameter.of(DEPTH_TEST, Concept.DEPTH),
                    SwitchParameter.of(STENCIL, Concept.PLAIN)),
            CORNERS);

    public enum Paint {
        /** A colour for each triangle. */
        FLAT,
        /** Red, green and blue at the three corners. */
        CORNERS,
        BLACK
    }

    static TrianglePair in(Scene scene) {
        return new TrianglePair(
                CORNERS.stream().map(corner -> corner.get(scene)).toList(),
                scene.get(BOTH),
                scene.get(PUSH),
                scene.get(PAINT),
                scene.get(ALPHA),
                scene.get(DEPTH_TEST),
                scene.get(STENCIL));
    }

    private static VectorParameter corner(int number, double x, double y) {
        Key<Vec3> key =
                Key.of("triangles.v" + number, new Vec3(x, y, 0)).usedIf(scene -> number <= 3 || scene.get(BOTH));
        return VectorParameter.of(key, Concept.PLAIN, Range.lengths(-3, 3), Range.lengths(0, 4));
    }

    public int count() {
        return both ? 2 : 1;
    }

    /** Where a corner is, counted from 0 to 5, once the second triangle is pushed back. */
    public Vec3 corner(int index) {
        return corners.get(index).minus(Vec3.Z.times(index < 3 ? 0 : push));
    }

    public List<Vec3> triangle(int index) {
        return List.of(corner(3 * index), corner(3 * index + 1), corner(3 * index + 2));
    }
}
