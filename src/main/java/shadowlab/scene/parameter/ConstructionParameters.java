package shadowlab.scene.parameter;

import java.util.List;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Key;

/** The parameters of what a learner moves by hand to follow a derivation. None of them changes a shadow. */
public final class ConstructionParameters {
    public static final VectorParameter A =
            VectorParameter.point(Key.of("line.a", new Vec3(-2, 1, 0)), Concept.PROBE, -2, 5);
    public static final VectorParameter B =
            VectorParameter.point(Key.of("line.b", new Vec3(1, 2, 0)), Concept.LIGHT, -2, 5);

    /** How far along the line through A and B its moving point is. */
    public static final NumberParameter D =
            NumberParameter.of(Key.of("line.d", 0.5), Concept.HIT, Range.factors(-2, 3), Constraint.ANY);

    /** A free point, to be tested against the plane. */
    public static final VectorParameter POINT =
            VectorParameter.point(Key.of("point", new Vec3(2, 1, 0)), Concept.HIT, -2, 4);

    /** A guess at how far the probe's ray travels. */
    public static final NumberParameter GUESS =
            NumberParameter.of(Key.of("guess", 1.0), Concept.HIT, Range.factors(0, 5), Constraint.ANY);

    /** The size of the small similar triangle's copy. */
    public static final NumberParameter SCALE =
            NumberParameter.of(Key.of("triangle.scale", 1.0), Concept.LIGHT, Range.factors(0.5, 4), Constraint.ANY);

    /** Two entries of a matrix: how much of y is added to x, and how much of y is kept. */
    public static final NumberParameter SHEAR =
            NumberParameter.of(Key.of("matrix.shear", 0.0), Concept.HIT, Range.factors(-1.5, 1.5), Constraint.ANY);

    public static final NumberParameter SQUASH =
            NumberParameter.of(Key.of("matrix.squash", 1.0), Concept.HIT, Range.factors(0, 1.5), Constraint.ANY);

    public static final List<Parameter<?>> ALL = List.of(A, B, D, POINT, GUESS, SCALE, SHEAR, SQUASH);

    private ConstructionParameters() {}
}
