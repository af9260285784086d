package shadowlab.lesson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadowlab.storage.UserFolder;

/**
 * The first words of a step, which can be read long before its scene can.
 *
 * @param paragraphs those before the first one that has a formula or a live value
 */
public record StepOpening(String title, List<String> paragraphs) {
    /** Of the step that {@link Progress#placeToResume} will find. Nothing if its lesson is a user's own, or is gone. */
    public static Optional<StepOpening> toResume(UserFolder home) {
        Map<String, String> stored = Progress.peek(home);
        String first = ProgressIds.lesson(Course.source(Course.names().get(0)));
        String place = stored.getOrDefault(Progress.PLACE, first);
        return Course.names().stream()
                .filter(name -> ProgressIds.lesson(Course.source(name)).equals(place))
                .findFirst()
                .map(name -> Course.reader(name).opening(stored.getOrDefault(place + Progress.PLACE, "")));
    }
}
