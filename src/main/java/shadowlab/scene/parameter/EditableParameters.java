package shadowlab.scene.parameter;

import java.util.Map;
import java.util.function.Predicate;

/** The parameters that the learner may change at the moment, and how far. */
public record EditableParameters(Predicate<String> names, Map<String, Range> ranges) {
    public static final EditableParameters FULL =
            new EditableParameters(name -> true, Map.of("light.elevation", Range.degrees(-30, 90)));

    /** The name that stands for looking about with the mouse and the view buttons. */
    public static final String ORBIT = "camera";

    public boolean allowsOrbit() {
        return names.test(ORBIT);
    }

    /** A vector is free if all its numbers are. */
    public boolean allows(Parameter<?> parameter) {
        return parameter.controls().stream().allMatch(control -> names.test(control.name()));
    }

    /** The parameter with the range that it has here. */
    public NumberParameter ranged(NumberParameter parameter) {
        return parameter.withRange(ranges.getOrDefault(parameter.name(), parameter.range()));
    }
}
