package shadowlab.scene.parameter;

import shadowlab.scene.Key;

/** A parameter for a slider. */
public record NumberParameter(String name, Concept concept, Access<Double> access, Range range, Rule rule)
        implements Parameter<Double> {
    public static NumberParameter of(Key<Double> key, Concept concept, Range range, Rule rule) {
        return new NumberParameter(key.name(), concept, Access.of(key), range, rule);
    }

    public static NumberParameter whole(Key<Integer> key, Concept concept, Range range, Rule rule) {
        return whole(key.name(), concept, Access.of(key), range, rule);
    }

    NumberParameter(String name, Concept concept, Access<Double> access, Range range) {
        this(name, concept, access, range, Rule.ANY);
    }

    static NumberParameter whole(String name, Concept concept, Access<Integer> access, Range range, Rule rule) {
        return new NumberParameter(
                name, concept, access.then(Integer::doubleValue, (old, to) -> (int) Math.round(to)), range, rule);
    }

    public boolean isWhole() {
        return range.unit() == Unit.COUNT;
    }

    public NumberParameter withRange(Range to) {
        return new NumberParameter(name, concept, access, to, rule);
    }
}
