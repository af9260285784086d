package shadowlab.debugger;

import java.util.function.BooleanSupplier;
import shadowlab.effect.Edit;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.io.scene.Edits;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;

/** Tries a text that has just been typed. A loop that never ends shows only when it runs, so it draws a tiny frame too. */
public final class TrialRun {

    private static final int ROWS = 16;

    private TrialRun() {}

    /** Throws {@link BadInput} for all of its errors. */
    public static Effect of(String text, Edit edit, Scene scene, BooleanSupplier abandoned) {
        Effect effect = Edits.compile(edit.document(), text);
        RenderRequest.onScreen(edit.with(effect).applyTo(EffectSettings.fitted(effect, scene)), ROWS)
                .render(1, abandoned);
        return effect;
    }
}
