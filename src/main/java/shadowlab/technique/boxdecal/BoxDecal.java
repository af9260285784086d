package shadowlab.technique.boxdecal;

import java.util.List;
import java.util.Map;
import shadowlab.effect.supply.Loop;
import shadowlab.effect.supply.Supply;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/**
 * Screen-space decals (Kim, "Screen Space Decals in Warhammer 40,000: Space Marine", 2012): each projector's box is
 * drawn over the finished scene, and paints what the depth buffer shows to be inside it.
 */
public final class BoxDecal extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("box-decal", TechniqueId.Input.PROJECTORS);

    public BoxDecal() {
        super(ID, BoxDecalSettings.PARAMETERS, BoxMarks.READOUTS, BoxMarks.LAYERS);
    }

    @Override
    public ShaderVariant shader(Scene scene) {
        return BoxShader.in(scene, 0);
    }

    @Override
    protected ShaderVariant shader(Scene scene, Loop.Turn turn) {
        return BoxShader.in(scene, turn.index());
    }

    @Override
    public List<Supply> supplies() {
        return BoxShader.SUPPLIES;
    }

    @Override
    public Map<String, String> codeNotes() {
        return BoxShader.NOTES;
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.TRACE),
                "plane objects pivots box projector aim L0 picture uv",
                List.of(Text.of("showcase.draws") + " = \\value{draws}"),
                "count.projectors",
                "draws");
    }
}
