package shadowlab.scene.parameter;

import shadowlab.scene.Key;

/** A parameter for a slider. */
public record NumberParameter(String name, Concept concept, Accessor<Double> access, Range range, Constraint constraint)
        implements Parameter<Double> {
    public static NumberParameter of(Key<Double> key, Concept concept, Range range, Constraint constraint) {
        return new NumberParameter(key.name(), concept, Accessor.of(key), range, constraint);
    }

    public static NumberParameter whole(Key<Integer> key, Concept concept, Range range, Constraint constraint) {
        return whole(key.name(), concept, Accessor.of(key), range, constraint);
    }

    NumberParameter(String name, Concept concept, Accessor<Double> access, Range range) {
        this(name, concept, access, range, Constraint.ANY);
    }

    static NumberParameter whole(
            String name, Concept concept, Accessor<Integer> access, Range range, Constraint constraint) {
        return new NumberParameter(
                name, concept, access.then(Integer::doubleValue, (old, to) -> (int) Math.round(to)), range, constraint);
    }

    public boolean isWhole() {
        return range.unit() == Unit.COUNT;
    }

    public NumberParameter withRange(Range to) {
        return new NumberParameter(name, concept, access, to, constraint);
    }
}
