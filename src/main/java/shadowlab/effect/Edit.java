package shadowlab.effect;

import java.util.Optional;
import java.util.function.Supplier;
import shadowlab.asset.AssetOrigin;
import shadowlab.glsl.FragmentOutput;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;

/**
 * A shader that is open in the editor, and is drawn in place of its technique's own.
 *
 * @param effect the last text that compiled; it may be compiled only when it is first asked for
 * @param paint a variable that is shown in place of the colours
 */
public record Edit(TechniqueId technique, Document document, Supplier<Effect> effect, Optional<Paint> paint) {

    /** A scene that has been put right has none. */
    private static final Key<Optional<Edit>> KEY = Key.fault("edit", Optional.empty());

    /**
     * What is being edited.
     *
     * @param key the name that what is typed is stored under
     * @param continues the key of an earlier document, which stands in for this one once something has been typed into it
     * @param original the text before any typing
     *
     */
    public record Document(String key, Optional<String> continues, AssetOrigin origin, String original, Role role) {

        /** If so, what is typed stays even when the original has changed since. */
        public boolean isExercise() {
            return role != Role.FREE;
        }
    }

    public enum Role {
        FREE,
        EXERCISE,
        /** One whose result is a shadow. */
        SHADOW_EXERCISE
    }

    /** A variable, and the values that are shown as none and as all of a channel. */
    public record Paint(FragmentOutput.Watch watch, double low, double high) {}

    /** The one that the scene is drawn with. One of another technique waits until that technique is chosen again. */
    public static Optional<Edit> in(Scene scene) {
        return scene.get(KEY).filter(edit -> edit.technique().equals(scene.technique()));
    }

    public static Scene closedIn(Scene scene) {
        return scene.with(KEY, Optional.empty());
    }

    public Scene applyTo(Scene scene) {
        return scene.with(KEY, Optional.of(this));
    }

    public Edit with(Effect to) {
        return new Edit(technique, document, () -> to, paint);
    }

    public Edit with(Optional<Paint> to) {
        return new Edit(technique, document, effect, to);
    }
}
