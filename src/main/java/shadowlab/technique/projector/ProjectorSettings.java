package shadowlab.technique.projector;

import java.util.List;
import shadowlab.asset.Wrap;
import shadowlab.effect.variant.Patch;
import shadowlab.projection.LookupOptions;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.text.Keyword;

/** How projectors are drawn. These hold for all of a scene's projectors. */
final class ProjectorSettings {
    enum DrawMethod {
        /** Each receiver's own shader does the lookup. */
        MATERIAL,
        /** Each receiver is drawn again for each projector. */
        REDRAW
    }

    static final Key<DrawMethod> WAY = Key.fault("projection.way", DrawMethod.REDRAW);

    /** Whether a redraw skips the objects whose bounds miss the frustum. */
    static final Key<Boolean> CULL =
            Key.fault("projection.cull", true).usedIf(scene -> scene.get(WAY) == DrawMethod.REDRAW);

    private static final Key<LookupOptions.Divide> DIVIDE =
            Key.fault("projection.divide", LookupOptions.RIGHT.divide());
    private static final Key<Boolean> REMAP = Key.fault("projection.remap", LookupOptions.RIGHT.remap());
    private static final Key<Boolean> TEST_W = Key.fault("projection.testW", LookupOptions.RIGHT.testW());
    private static final Key<Boolean> TEST_UV = Key.fault("projection.testUv", LookupOptions.RIGHT.testUv());
    private static final Key<Boolean> TEST_DEPTH = Key.fault("projection.testDepth", LookupOptions.RIGHT.testDepth());
    private static final Key<Wrap> WRAP = Key.fault("projection.wrap", LookupOptions.RIGHT.wrap());
    private static final Key<Boolean> FADE_BY_UV = Key.fault("projection.fadeByUv", LookupOptions.RIGHT.fadeByUv());

    static final List<Parameter<?>> PARAMETERS = List.of(
            ChoiceParameter.of(WAY, Concept.PLAIN),
            SwitchParameter.of(CULL, Concept.PLAIN),
            ChoiceParameter.of(DIVIDE, Concept.DEPTH),
            SwitchParameter.of(REMAP, Concept.TEXTURE),
            SwitchParameter.of(TEST_W, Concept.DEPTH),
            SwitchParameter.of(TEST_UV, Concept.TEXTURE),
            SwitchParameter.of(TEST_DEPTH, Concept.DEPTH),
            ChoiceParameter.of(WRAP, Concept.TEXTURE).without(Wrap.MIRROR),
            SwitchParameter.of(FADE_BY_UV, Concept.PLAIN));

    private ProjectorSettings() {}

    /** Decals have none of these faults. */
    static LookupOptions lookupIn(Scene scene) {
        if (!scene.technique().equals(ProjectiveTexturing.ID)) {
            return LookupOptions.RIGHT;
        }
        return new LookupOptions(
                scene.get(DIVIDE),
                scene.get(REMAP),
                scene.get(TEST_W),
                scene.get(TEST_UV),
                scene.get(TEST_DEPTH),
                scene.get(WRAP),
                scene.get(FADE_BY_UV));
    }

    static boolean areInMaterial(Scene scene) {
        return scene.get(WAY) == DrawMethod.MATERIAL;
    }

    static List<Patch> patchesIn(Scene scene) {
        Patch.Cause perVertex = Patch.fault(DIVIDE, LookupOptions.Divide.PER_VERTEX, scene);
        return List.of(
                perVertex.insertBefore(
                        areInMaterial(scene) ? "clips[i] = clip;" : "gl_Position =", "clip.xy /= clip.w;"),
                Patch.fault(DIVIDE.name(), scene.get(DIVIDE) != LookupOptions.Divide.PER_FRAGMENT)
                        .replace("ndc = clip.xy / clip.w", "ndc = clip.xy"),
                Patch.fault(REMAP, false, scene).replace("ndc * 0.5 + 0.5", "ndc"),
                Patch.fault(TEST_W, false, scene).remove("inFront"),
                Patch.fault(TEST_UV, false, scene).remove("inPicture"),
                Patch.fault(TEST_DEPTH, false, scene).remove("inRange"),
                Patch.change(WRAP.name(), true).replace("linear clamp", "linear " + Keyword.of(scene.get(WRAP))),
                Patch.fault(FADE_BY_UV, true, scene).replace("vec2(along, 0.5)", "uv"));
    }
}
