package shadowlab.lesson;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import shadowlab.analysis.Readouts;
import shadowlab.io.SourceLine;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/**
 * Something for the learner to bring about.
 *
 * @param why is shown once it is reached
 * @param home the camera that the step starts with, unless the solution moves it
 */
public record Goal(
        String id,
        Prose ask,
        List<Condition> conditions,
        Prose hint,
        Prose why,
        List<ParameterValue<?>> solution,
        Optional<Camera> home,
        SourceLine place) {

    public record Condition(Readout readout, Predicate<Reading> test) {
        boolean holdsIn(Scene scene) {
            return test.test(readout.read(scene));
        }

        /** A pixel is one that the learner picks, from wherever they like. */
        boolean measuresWholePicture() {
            return Readouts.isMeasured(readout.name()) && !readout.name().startsWith("pixel");
        }
    }

    /** A picture must be right from the home camera too, or turning away from a fault would mend it. */
    public boolean isMetBy(Scene scene) {
        Scene fromHome = home.map(scene::withCamera).orElse(scene);
        return conditions.stream().allMatch(condition -> condition.holdsIn(scene))
                && conditions.stream()
                        .filter(Condition::measuresWholePicture)
                        .allMatch(condition -> condition.holdsIn(fromHome));
    }

    public Scene solve(Scene start) {
        return ParameterValue.applyAll(solution, start);
    }

    /** Whether judging it takes a frame, which a drag has no time for. */
    public boolean isCostly() {
        return conditions.stream()
                .anyMatch(condition -> Readouts.isMeasured(condition.readout().name()));
    }
}
