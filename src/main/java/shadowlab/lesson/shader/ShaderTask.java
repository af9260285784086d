package shadowlab.lesson.shader;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import shadowlab.effect.Edit;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.io.SourceLine;
import shadowlab.io.scene.Edits;
import shadowlab.lesson.Prose;
import shadowlab.lesson.Task;
import shadowlab.scene.Scene;

/**
 * An effect for the learner to finish or to repair.
 *
 * @param edit the text that it starts with
 * @param isRepair whether the lines to change are kept secret, until the last hint
 * @param unmet is shown for a failure that matches no known mistake, unless it is empty
 */
public record ShaderTask(
        String id,
        Prose ask,
        Edit edit,
        Trial trial,
        boolean isRepair,
        List<Prose> hints,
        Prose unmet,
        Prose why,
        SourceLine place)
        implements Task {

    public String start() {
        return edit.document().original();
    }

    /** A scene as a text draws it. Throws {@link BadInput} if that does not compile. */
    public Scene drawnWith(String text, Scene scene) {
        Effect effect = Edits.compile(edit.document(), text);
        return edit.with(effect).applyTo(EffectSettings.fitted(effect, scene.with(EffectSettings.UNIFORMS, Map.of())));
    }

    /** The lines of a text that are not the answer's, counted from 1. */
    public SortedSet<Integer> linesToChange(String text) {
        return new ShaderDifference(text, trial.answer()).linesToChange();
    }

    /** That of a repair shows the wrong lines too. */
    public ShaderDifference.Solution solution() {
        return new ShaderDifference(start(), trial.answer()).solution(isRepair);
    }
}
