package shadowlab.lesson;

import java.util.List;
import shadowlab.evaluate.Presentation;
import shadowlab.figure.formula.Formula;
import shadowlab.files.Place;
import shadowlab.scene.Scene;

/**
 * One screen of a lesson. It starts from its own scene, so it looks the same however it is reached.
 *
 * @param formulas every formula in it, for {@link LessonChecker} to typeset
 */
public record Step(
        String title,
        Prose text,
        List<Question> questions,
        List<Goal> goals,
        Scene start,
        Presentation presentation,
        List<Written> formulas) {

    /** A formula, and where it was written. */
    public record Written(Formula formula, Place place) {}
}
