package shadowlab.glsl;

import java.util.List;
import java.util.Set;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.translate.Observer;

/**
 * What a shader did for one vertex or fragment.
 *
 * @param steps in order, up to {@link #MOST_STEPS}
 * @param linesRun the numbers of the lines that ran
 */
public record ShaderTrace(List<Step> steps, Set<Integer> linesRun) {

    /** A long loop would make more than anyone reads. */
    public static final int MOST_STEPS = 20_000;

    /** One value at one line. For an assignment, it is the variable's afterwards. */
    public record Step(Observer.Kind kind, int line, String name, Type type, List<Double> value) {

        public Type.Scalar scalar() {
            return type.scalarAt(0);
        }

        public boolean isTrue() {
            return value.get(0) != 0;
        }
    }

    public List<Step> of(Observer.Kind... kinds) {
        List<Observer.Kind> wanted = List.of(kinds);
        return steps.stream().filter(step -> wanted.contains(step.kind())).toList();
    }

    public boolean isCutShort() {
        return steps.size() >= MOST_STEPS;
    }

    public boolean assigns(String name) {
        return steps.stream()
                .anyMatch(step ->
                        step.kind() == Observer.Kind.ASSIGNMENT && step.name().equals(name));
    }
}
