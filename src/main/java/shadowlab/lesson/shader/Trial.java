package shadowlab.lesson.shader;

import java.util.List;
import java.util.Optional;
import shadowlab.lesson.Fault;
import shadowlab.lesson.Prose;
import shadowlab.scene.Scene;

/**
 * How an effect is judged: its pictures must be like the answer's, in every case.
 *
 * @param cases the first is the scene that the step starts with
 */
public record Trial(String answer, Measure measure, List<Case> cases, List<Mistake> mistakes) {

    /** What must be the same. */
    public enum Measure {
        /** The colours. */
        PICTURE,
        /** Where the shadow is, whatever the colours and the lighting. */
        SHADOW,
        /** That, and the shadow must have one tone. */
        EVEN_SHADOW
    }

    /** The sentence says what is special about the scene. */
    public record Case(String sentence, Scene scene) {}

    /** A known way to go wrong, which is recognised by its pictures. */
    public record Mistake(String name, String text, Optional<Fault> fault, Prose why) {}
}
