package shadowlab.technique.planar;

import java.util.List;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.SwitchParameter;

/**
 * The settings of a planar shadow's draw. Each fault that real ones have is one of these set wrong.
 *
 * @param stencil whether each pixel is blended only once
 * @param clipToFloor whether it is drawn only where the floor has marked the stencil
 * @param earlyDivide whether the vertex shader divides by w itself, which loses the sign that says "above the lamp"
 */
public record ShadowPass(
        Offset offset,
        boolean stencil,
        boolean clipToFloor,
        boolean falloffPerVertex,
        Cutout cutout,
        Buried buried,
        boolean earlyDivide) {
    private static final Key<Offset> OFFSET = Key.fault("shadow.offset", Offset.FULL);
    private static final Key<Boolean> STENCIL = Key.fault("shadow.stencil", true);
    private static final Key<Boolean> CLIP_TO_FLOOR = Key.fault("shadow.clipToFloor", true);
    private static final Key<Boolean> FALLOFF_PER_VERTEX = Key.fault("shadow.falloffPerVertex", false);
    private static final Key<Cutout> CUTOUT = Key.fault("shadow.cutout", Cutout.DISCARD);
    private static final Key<Buried> BURIED = Key.fault("shadow.buried", Buried.CLIP);
    private static final Key<Boolean> EARLY_DIVIDE = Key.fault("shadow.earlyDivide", false);

    static final List<Parameter<?>> PARAMETERS = List.of(
            ChoiceParameter.of(OFFSET, Concept.PLAIN),
            SwitchParameter.of(STENCIL, Concept.PLAIN),
            SwitchParameter.of(CLIP_TO_FLOOR, Concept.PLAIN),
            SwitchParameter.of(FALLOFF_PER_VERTEX, Concept.PLAIN),
            ChoiceParameter.of(CUTOUT, Concept.PLAIN),
            ChoiceParameter.of(BURIED, Concept.PLAIN),
            SwitchParameter.of(EARLY_DIVIDE, Concept.PLAIN));

    public enum Offset {
        NONE,
        SLOPE,
        /** By slope, and by a constant. */
        FULL
    }

    /** What becomes of a fragment where the caster's texture is clear. */
    public enum Cutout {
        IGNORE,
        ZERO_ALPHA,
        DISCARD
    }

    /** What becomes of the parts under the plane. */
    public enum Buried {
        PROJECT,
        CLAMP,
        CLIP
    }

    static ShadowPass in(Scene scene) {
        return new ShadowPass(
                scene.get(OFFSET),
                scene.get(STENCIL),
                scene.get(CLIP_TO_FLOOR),
                scene.get(FALLOFF_PER_VERTEX),
                scene.get(CUTOUT),
                scene.get(BURIED),
                scene.get(EARLY_DIVIDE));
    }

    static boolean isRight(Scene scene) {
        return in(scene).equals(in(scene.faultless()));
    }
}
