package shadowlab.technique.custom;

import java.util.List;
import java.util.Optional;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectFrame;
import shadowlab.effect.EffectSettings;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.shading.RenderPasses;
import shadowlab.shading.SurfacePass;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.PaneKind;

/** Whatever the scene's effect file draws. Until it has one, the floor and the objects alone. */
public final class CustomEffect extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("custom", TechniqueId.Input.LIGHT);

    public CustomEffect() {
        super(ID, List.of(), List.of(), List.of());
    }

    @Override
    public void draw(Scene scene, RenderPasses passes) {
        effect(scene)
                .ifPresentOrElse(
                        effect -> EffectFrame.draw(effect, scene, passes), () -> SurfacePass.draw(scene, passes));
    }

    @Override
    public Optional<Effect> effect(Scene scene) {
        return scene.get(EffectSettings.EFFECT);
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
        return effect(scene).isEmpty() ? Optional.of("notice.noEffect") : Optional.empty();
    }
}
