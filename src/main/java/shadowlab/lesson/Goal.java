package shadowlab.lesson;

import java.util.List;
import java.util.function.Predicate;
import shadowlab.evaluate.Catalog;
import shadowlab.files.Place;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Setting;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/**
 * Something for the learner to bring about.
 *
 * @param why is shown once it is reached
 */
public record Goal(
        String id,
        Prose ask,
        List<Condition> conditions,
        Prose hint,
        Prose why,
        List<Setting<?>> solution,
        Place place) {

    public record Condition(Readout readout, Predicate<Reading> test) {}

    public boolean isMetBy(Scene scene) {
        return conditions.stream()
                .allMatch(condition -> condition.test().test(condition.readout().read(scene)));
    }

    public Scene solve(Scene start) {
        return Setting.applyAll(solution, start);
    }

    /** Whether judging it takes a frame, which a drag has no time for. */
    public boolean isCostly() {
        return conditions.stream()
                .anyMatch(condition -> Catalog.isMeasured(condition.readout().name()));
    }
}
