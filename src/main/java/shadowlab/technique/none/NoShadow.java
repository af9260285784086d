package shadowlab.technique.none;

import java.util.List;
import java.util.Optional;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.shading.RenderPasses;
import shadowlab.shading.SurfacePass;
import shadowlab.technique.AbstractTechnique;

/** The floor and the objects alone, for the other techniques to be compared with. */
public final class NoShadow extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("none", TechniqueId.Input.LIGHT);

    public NoShadow() {
        super(ID, List.of(), List.of(), List.of());
    }

    @Override
    public void draw(Scene scene, RenderPasses passes) {
        SurfacePass.draw(scene, passes);
    }

    @Override
    public Optional<String> notice(Scene scene) {
        return Optional.empty();
    }

    @Override
    public boolean fitsSubScene(Scene scene) {
        return true;
    }
}
