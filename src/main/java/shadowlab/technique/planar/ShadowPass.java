package shadowlab.technique.planar;

import java.util.List;
import shadowlab.collections.Lists;
import shadowlab.effect.variant.Patch;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.SwitchParameter;

/** The faults that real planar shadows have. Each is a parameter, and the patch to planar.glsl that it switches on. */
final class ShadowPass {
    private static final Key<Offset> OFFSET = Key.fault("shadow.offset", Offset.FULL);
    /** Whether each pixel is blended only once. */
    private static final Key<Boolean> STENCIL = Key.fault("shadow.stencil", true);
    /** Whether it is drawn only where the floor has marked the stencil. */
    private static final Key<Boolean> CLIP_TO_FLOOR = Key.fault("shadow.clipToFloor", true);

    private static final Key<Boolean> FALLOFF_PER_VERTEX = Key.fault("shadow.falloffPerVertex", false);
    private static final Key<Cutout> CUTOUT = Key.fault("shadow.cutout", Cutout.DISCARD);
    static final Key<Buried> BURIED = Key.fault("shadow.buried", Buried.CLIP);
    /** Whether the vertex shader divides by w itself, which loses the sign that says "above the lamp". */
    private static final Key<Boolean> EARLY_DIVIDE = Key.fault("shadow.earlyDivide", false);

    static final List<Parameter<?>> PARAMETERS = List.of(
            ChoiceParameter.of(OFFSET, Concept.PLAIN),
            SwitchParameter.of(STENCIL, Concept.PLAIN),
            SwitchParameter.of(CLIP_TO_FLOOR, Concept.PLAIN),
            SwitchParameter.of(FALLOFF_PER_VERTEX, Concept.PLAIN),
            ChoiceParameter.of(CUTOUT, Concept.PLAIN),
            ChoiceParameter.of(BURIED, Concept.PLAIN),
            SwitchParameter.of(EARLY_DIVIDE, Concept.PLAIN));

    private ShadowPass() {}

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

    static List<Patch> patchesIn(Scene scene) {
        return Lists.concat(ofState(scene), ofVertices(scene), ofFragments(scene));
    }

    /** A stencil test has its reference on the left. 'greater 2' admits both the floor's 1 and the 0 around it, and shuts out the 2 that it leaves. */
    private static List<Patch> ofState(Scene scene) {
        String onFloor = "equal 1 keep keep incr  // On the floor, once.";
        String anywhere = "greater 2 keep keep replace  // Anywhere, once.";
        Patch.Cause everyLayer = Patch.fault(STENCIL, false, scene);
        return List.of(
                Patch.fault(OFFSET, Offset.NONE, scene).remove("#pragma offset"),
                Patch.fault(OFFSET, Offset.SLOPE, scene).replace("-0.25 -8", "-0.25 0"),
                Patch.fault(CLIP_TO_FLOOR, false, scene).replace(onFloor, anywhere),
                everyLayer.replace(onFloor, "lequal 1 keep keep incr  // Every layer."),
                everyLayer.replace(anywhere, "always 1 keep keep incr  // Anywhere, all."));
    }

    private static List<Patch> ofVertices(Scene scene) {
        Patch.Cause perVertex = Patch.fault(FALLOFF_PER_VERTEX, true, scene);
        return List.of(
                Patch.fault(BURIED, Buried.CLAMP, scene)
                        .insertBefore("gl_Position =", "if (heightOf(L0) < 0.0) landed = vec4(L0, 1.0);"),
                Patch.fault(EARLY_DIVIDE, true, scene).insertBefore("gl_Position =", "landed /= landed.w;"),
                perVertex.insertBefore("out vec4 landed;", "out float fade;"),
                perVertex.insertBefore("gl_Position =", "fade = fadeAt(landed.xyz / landed.w);"),
                perVertex.insertBefore("in vec4 landed;", "in float fade;"),
                perVertex.replace("fadeAt(world)", "fade"));
    }

    private static List<Patch> ofFragments(Scene scene) {
        Patch.Cause zeroAlpha = Patch.fault(CUTOUT, Cutout.ZERO_ALPHA, scene);
        return List.of(
                Patch.fault(BURIED.name(), scene.get(BURIED) != Buried.CLIP).remove("aboveFloor"),
                Patch.fault(CUTOUT.name(), scene.get(CUTOUT) != Cutout.DISCARD).remove("if (isHole()) discard;"),
                zeroAlpha.insertBefore("colour = vec4", "if (isHole()) opacity = 0.0;"));
    }

    static boolean isRight(Scene scene) {
        return patchesIn(scene).stream().noneMatch(patch -> patch.cause().isOn());
    }
}
