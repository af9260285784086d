package shadowlab.scene.parameter;

import java.util.List;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Key;

/**
 * A point or a vector, whose three numbers are parameters too: {@code probe} has {@code probe.y}.
 *
 * @param isDirection whether zero makes no sense
 */
public record VectorParameter(
        String name, Concept concept, Accessor<Vec3> access, Range level, Range upright, boolean isDirection)
        implements Parameter<Vec3> {
    public static VectorParameter of(Key<Vec3> key, Concept concept, Range level, Range upright) {
        return new VectorParameter(key.name(), concept, Accessor.of(key), level, upright, false);
    }

    public static VectorParameter point(Key<Vec3> key, Concept concept, double lowest, double highest) {
        return point(key.name(), concept, Accessor.of(key), lowest, highest);
    }

    static VectorParameter point(String name, Concept concept, Accessor<Vec3> access, double lowest, double highest) {
        return new VectorParameter(name, concept, access, Range.lengths(-6, 6), Range.lengths(lowest, highest), false);
    }

    static VectorParameter direction(String name, Concept concept, Accessor<Vec3> access) {
        return new VectorParameter(name, concept, access, Range.factors(-2, 2), Range.factors(-2, 2), true);
    }

    public NumberParameter component(int axis) {
        Accessor<Double> number = access.then(vector -> vector.get(axis), (vector, to) -> vector.with(axis, to));
        return new NumberParameter(name + "." + "xyz".charAt(axis), concept, number, axis == 1 ? upright : level);
    }

    @Override
    public List<NumberParameter> controls() {
        return List.of(component(0), component(1), component(2));
    }
}
