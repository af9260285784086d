package shadowlab.technique.none;

import java.util.List;
import java.util.Optional;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.technique.AbstractTechnique;

/** The floor and the objects alone, for the other techniques to be compared with. */
public final class NoShadow extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("none", TechniqueId.Input.LIGHT);
    /** The stencil value that its effect leaves wherever the floor is seen. */
    public static final int FLOOR_MARK = 1;

    public NoShadow() {
        super(ID, List.of(), List.of(), List.of());
    }

    @Override
    public ShaderVariant shader(Scene scene) {
        return ShaderVariant.of("surface");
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
