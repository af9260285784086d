package shadowlab.effect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadowlab.scene.Key;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;

/** What a scene holds of a user's effect. */
public final class EffectSettings {
    public static final Key<Optional<Effect>> EFFECT = Key.of("effect", Optional.empty());

    /** Values for the effect's own uniforms, by name. */
    public static final Key<Map<String, List<Double>>> UNIFORMS = Key.of("uniforms", Map.of());

    private EffectSettings() {}

    /** With this as its effect file. */
    public static Scene with(Effect effect, Scene scene) {
        return fitted(effect, scene).with(EFFECT, Optional.of(effect));
    }

    /** With a projector to aim, if the effect uses one. Values that it has no uniform for are dropped. */
    public static Scene fitted(Effect effect, Scene scene) {
        Map<String, List<Double>> kept = new HashMap<>(scene.get(UNIFORMS));
        kept.entrySet()
                .removeIf(it -> !effect.ownUniforms().containsKey(it.getKey())
                        || effect.ownUniforms().get(it.getKey()).type().size()
                                != it.getValue().size());
        Scene changed = scene.with(UNIFORMS, Map.copyOf(kept));
        return effect.usesProjector() && scene.projectors().isEmpty()
                ? changed.withProjectors(List.of(Projector.DEFAULT))
                : changed;
    }

    /** An initial value that has just been typed takes the place of the one that a slider gave. */
    public static Scene afterTyping(Effect before, Effect after, Scene scene) {
        Map<String, List<Double>> kept = new HashMap<>(scene.get(UNIFORMS));
        before.ownUniforms().forEach((name, was) -> {
            if (!was.initial()
                    .equals(after.ownUniforms().getOrDefault(name, was).initial())) {
                kept.remove(name);
            }
        });
        return fitted(after, scene.with(UNIFORMS, Map.copyOf(kept)));
    }
}
