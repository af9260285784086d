package shadowlab.debugger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.translate.Observer;

/**
 * A shader's steps, cut so that no piece has a line's value twice. A new piece begins with each iteration of a loop,
 * and wherever a function runs again.
 */
public record Iterations(List<List<ShaderTrace.Step>> all) {

    /** What stands beside one line. Unless it is current, it is from another iteration. */
    public record LineValues(List<ShaderTrace.Step> steps, boolean isCurrent) {}

    private record Site(Observer.Kind kind, int line, String name) {

        static Site of(ShaderTrace.Step step) {
            return new Site(step.kind(), step.line(), step.name());
        }
    }

    public static Iterations of(List<ShaderTrace.Step> steps) {
        List<List<ShaderTrace.Step>> all = new ArrayList<>(List.of(new ArrayList<>()));
        Set<Site> seen = new HashSet<>();
        boolean loops = false;
        for (List<ShaderTrace.Step> visit : visits(steps)) {
            List<ShaderTrace.Step> current = all.get(all.size() - 1);
            boolean isTest = isTest(visit.get(visit.size() - 1));
            boolean repeats = visit.stream().map(Site::of).anyMatch(seen::contains);
            if (repeats || (isTest && loops && !isTest(current.get(current.size() - 1)))) {
                current = new ArrayList<>();
                all.add(current);
                seen.clear();
                loops = false;
            }
            current.addAll(visit);
            visit.forEach(step -> seen.add(Site.of(step)));
            loops |= isTest;
        }
        return new Iterations(all);
    }

    /** By line. A line that has no value in this iteration shows its last one before, or else its first one after. */
    public Map<Integer, LineValues> at(int index) {
        Map<Integer, LineValues> lines = new HashMap<>();
        IntStream.concat(IntStream.iterate(index, i -> i >= 0, i -> i - 1), IntStream.range(index + 1, all.size()))
                .forEach(i -> all.get(i).stream()
                        .collect(Collectors.groupingBy(ShaderTrace.Step::line))
                        .forEach((line, steps) ->
                                lines.putIfAbsent(line, new LineValues(steps, i == index || isOutsideLoops(line, i)))));
        return lines;
    }

    /** Code before the first iteration or after the last runs once, and its values hold for all of them. */
    private boolean isOutsideLoops(int line, int iteration) {
        return (iteration == 0 || iteration == all.size() - 1)
                && all.stream()
                                .filter(steps -> steps.stream().anyMatch(step -> step.line() == line))
                                .count()
                        == 1;
    }

    /** The steps that follow each other on one line. The test that ends a loop is no iteration, and is left out. */
    private static List<List<ShaderTrace.Step>> visits(List<ShaderTrace.Step> steps) {
        List<List<ShaderTrace.Step>> visits = new ArrayList<>();
        List<ShaderTrace.Step> visit = new ArrayList<>();
        for (ShaderTrace.Step step : steps) {
            ShaderTrace.Step last = visit.isEmpty() ? step : visit.get(visit.size() - 1);
            if (visit.isEmpty() || last.line() != step.line() || isTest(last)) {
                visit = new ArrayList<>();
                visits.add(visit);
            }
            visit.add(step);
        }
        visits.removeIf(
                it -> isTest(it.get(it.size() - 1)) && !it.get(it.size() - 1).isTrue());
        return visits;
    }

    private static boolean isTest(ShaderTrace.Step step) {
        return step.kind() == Observer.Kind.LOOP_TEST;
    }
}
