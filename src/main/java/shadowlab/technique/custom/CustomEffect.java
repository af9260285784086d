package shadowlab.technique.custom;

import java.util.List;
import java.util.Optional;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.PaneKind;

/** Whatever the scene's effect file draws. Until it has one, the floor and the objects alone. */
public final class CustomEffect extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("custom", TechniqueId.Input.LIGHT);

    public CustomEffect() {
        super(ID, List.of(), List.of(), List.of());
    }

    @Override
    public ShaderVariant shader(Scene scene) {
        return ShaderVariant.of("surface");
    }

    @Override
    public Optional<Effect> usersEffect(Scene scene) {
        return super.usersEffect(scene).or(() -> scene.get(EffectSettings.EFFECT));
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.CODE),
                "plane pivots light frustum projector aim",
                List.of(),
                "light.elevation",
                "d");
    }

    @Override
    public Optional<String> notice(Scene scene) {
        return usersEffect(scene).isEmpty() ? Optional.of("notice.noEffect") : Optional.empty();
    }
}
