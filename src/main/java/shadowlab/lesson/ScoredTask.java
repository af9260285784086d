package shadowlab.lesson;

import java.util.Optional;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;
import shadowlab.text.Text;

/**
 * A task, with what homework needs to know of it.
 *
 * @param kind that of its block, such as {@code goal}
 * @param givenId its {@code id} as it is written, if it has one
 */
public record ScoredTask(Task task, String kind, Optional<String> givenId, double points, SourceLine place) {
    private static final int MOST_POINTS = 1000;

    static ScoredTask of(Task task, Yaml block) {
        double points = block.find("points").map(Yaml::number).orElse(1.0);
        if (points < 0 || points > MOST_POINTS) {
            throw block.get("points").wrong(Text.of("number.between", 0, MOST_POINTS));
        }
        return new ScoredTask(task, block.key(), block.find("id").map(Yaml::text), points, block.place());
    }
}
