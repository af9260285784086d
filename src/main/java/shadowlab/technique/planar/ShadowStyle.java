package shadowlab.technique.planar;

import java.util.List;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Constraint;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.Unit;
import shadowlab.scene.parameter.VectorParameter;

/**
 * What a planar shadow is meant to look like.
 *
 * @param falloff how much of its alpha it loses for each unit from the object's pivot
 * @param flatten how far each vertex has gone towards the plane, from 0 to 1
 */
public record ShadowStyle(Vec3 colour, double alpha, double falloff, double flatten) {
    private static final Key<Vec3> COLOUR = Key.of("shadow.colour", new Vec3(0.11, 0.17, 0.3));
    private static final Key<Double> ALPHA = Key.of("shadow.alpha", 0.5);
    private static final Key<Double> FALLOFF = Key.of("shadow.falloff", 0.0);
    private static final Key<Double> FLATTEN = Key.of("shadow.flatten", 1.0);

    static final List<Parameter<?>> PARAMETERS = List.of(
            NumberParameter.of(ALPHA, Concept.PLAIN, Range.SHARE, Constraint.SHARE),
            VectorParameter.of(COLOUR, Concept.PLAIN, Range.SHARE, Range.SHARE),
            NumberParameter.of(FALLOFF, Concept.PLAIN, Range.SHARE, Constraint.NOT_NEGATIVE),
            NumberParameter.of(FLATTEN, Concept.HIT, new Range(0, 1, 0.01, Unit.FACTOR), Constraint.SHARE));

    static ShadowStyle in(Scene scene) {
        return new ShadowStyle(scene.get(COLOUR), scene.get(ALPHA), scene.get(FALLOFF), scene.get(FLATTEN));
    }

    /** The share of the shadow's alpha that is left at a distance from the pivot. */
    public double fadeAt(double distance) {
        return 1 - Math.max(0, Math.min(1, falloff * distance));
    }
}
