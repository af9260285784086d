package shadowlab.glsl;

import java.util.ArrayList;
import java.util.List;
import shadowlab.glsl.spirv.Type;

/** Gathers the assignments of one fragment. */
public final class Tracer {
    /** A long loop would make more than anyone reads. */
    private static final int MOST_ASSIGNMENTS = 2000;

    /** The value that a variable had after one line of the shader had changed it. */
    public record Assignment(int line, String name, Type.Scalar scalar, List<Double> value) {}

    /** A place in the code that reports. */
    record Site(int line, String name, Type type, boolean isPartial) {}

    private final List<Site> sites;
    private final List<Assignment> assignments = new ArrayList<>();
    private final List<Double> numbers = new ArrayList<>();

    Tracer(List<Site> sites) {
        this.sites = sites;
    }

    List<Assignment> assignments() {
        return List.copyOf(assignments);
    }

    void report(int number, int bits) {
        Site site = sites.get(number);
        numbers.add(site.type().scalarAt(numbers.size()).valueOf(bits));
        if (numbers.size() == site.type().size()) {
            add(site, new Assignment(site.line(), site.name(), site.type().scalarAt(0), List.copyOf(numbers)));
            numbers.clear();
        }
    }

    /** glslang makes several stores of an assignment to a swizzle. Only the last is of interest. */
    private void add(Site site, Assignment assignment) {
        int last = assignments.size() - 1;
        if (site.isPartial()
                && last >= 0
                && assignments.get(last).line() == site.line()
                && assignments.get(last).name().equals(site.name())) {
            assignments.set(last, assignment);
        } else if (assignments.size() < MOST_ASSIGNMENTS) {
            assignments.add(assignment);
        }
    }
}
