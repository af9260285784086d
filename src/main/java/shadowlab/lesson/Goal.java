package shadowlab.lesson;

import java.util.List;
import java.util.Optional;
import shadowlab.analysis.Readouts;
import shadowlab.io.SourceLine;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.text.Text;

/**
 * Something for the learner to bring about.
 *
 * @param unmet is shown in place of {@link #shortfallIn}, unless it is empty
 * @param why is shown once it is reached
 * @param home the camera that the step starts with, unless the solution moves it
 */
public record Goal(
        String id,
        Prose ask,
        List<Condition> conditions,
        Prose hint,
        Prose unmet,
        Prose why,
        List<ParameterValue<?>> solution,
        Optional<Camera> home,
        SourceLine place)
        implements Task {

    /** A picture must be right from the home camera too, or turning away from a fault would mend it. */
    public boolean isMetBy(Scene scene) {
        Scene fromHome = home.map(scene::withCamera).orElse(scene);
        return conditions.stream().allMatch(condition -> holds(condition, scene))
                && conditions.stream()
                        .filter(Condition::measuresWholePicture)
                        .allMatch(condition -> holds(condition, fromHome));
    }

    /** For a scene that does not meet it: how many of its parts are done, and how far off the first of the others is. */
    public String shortfallIn(Scene scene) {
        List<Condition> failing =
                conditions.stream().filter(it -> !holds(it, scene)).toList();
        return failing.stream()
                .findFirst()
                .flatMap(it -> it.shortfallIn(scene))
                .map(words -> Text.sentences(countIn(scene, failing), words))
                .orElse(Text.of("goal.fromHome"));
    }

    /** A goal that asks first for a faultless picture has a part for each setting that its solution repairs. */
    private String countIn(Scene scene, List<Condition> failing) {
        if (solution.size() > 1 && conditions.get(0).readout().name().equals("wrong")) {
            long repaired = solution.stream()
                    .filter(setting ->
                            ParameterValue.applyAll(List.of(setting), scene).equals(scene))
                    .count();
            return Text.of("goal.repaired", repaired, solution.size());
        }
        long parts = partsOf(conditions);
        return parts > 1 ? Text.of("goal.parts", parts - partsOf(failing), parts) : "";
    }

    public Scene solve(Scene start) {
        return ParameterValue.applyAll(solution, start);
    }

    /** The solution, from the point of view of the scene on show, unless moving the camera is the solution. */
    public Scene demonstration(Scene start, Scene shown) {
        Scene solved = solve(start);
        return solved.camera().equals(start.camera()) ? solved.withCamera(shown.camera()) : solved;
    }

    /** Whether judging it takes a frame, which a drag has no time for. */
    public boolean isCostly() {
        return conditions.stream()
                .anyMatch(condition -> Readouts.isMeasured(condition.readout().name()));
    }

    /** The two ends of a range are one part. */
    private static long partsOf(List<Condition> some) {
        return some.stream().map(it -> it.readout().name()).distinct().count();
    }

    private static boolean holds(Condition condition, Scene scene) {
        return condition.accepts(condition.readout().read(scene));
    }
}
