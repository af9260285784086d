package shadowlab.scene.parameter;

import shadowlab.scene.Concept;

/** A parameter for a slider. */
public record NumberParameter(String name, Concept concept, Access<Double> access, Range range, Rule rule)
        implements Parameter<Double> {

    NumberParameter(String name, Concept concept, Access<Double> access, Range range) {
        this(name, concept, access, range, Rule.ANY);
    }

    public NumberParameter withRange(Range to) {
        return new NumberParameter(name, concept, access, to, rule);
    }
}
