package shadowlab.technique.meshdecal;

import java.util.List;
import shadowlab.effect.variant.Patch;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Constraint;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.SwitchParameter;

/** How mesh decals are made and drawn, and how far one is taken apart to be looked at. */
final class MeshDecalSettings {
    /** How far the mesh is moved towards its projector. */
    static final Key<Double> LIFT = Key.of("decal.lift", 0.0);

    /** How far it has gone from its receivers' shape to a flat sheet, from 0 to 1. */
    static final Key<Double> FLATTEN = Key.of("decal.flatten", 0.0);

    /** How many of the six planes the figure's triangle has been clipped to. */
    static final Key<Integer> PLANES = Key.of("decal.planes", 6);

    /** Whether triangles are clipped, and not kept whole if they have a vertex inside. */
    static final Key<Boolean> CLIP = Key.fault("decal.clip", true);

    static final Key<Boolean> OFFSET = Key.fault("decal.offset", true);

    /** Whether an animated receiver is clipped in each pose, and not only in its first. */
    static final Key<Boolean> RECLIP = Key.fault("decal.reclip", true);

    /** Whether decals that blend alike share a draw. */
    static final Key<Boolean> BATCHED = Key.of("decal.batched", false);

    static final List<Parameter<?>> PARAMETERS = List.of(
            NumberParameter.of(LIFT, Concept.HIT, Range.lengths(0, 3), Constraint.ANY),
            NumberParameter.of(FLATTEN, Concept.HIT, Range.SHARE, Constraint.SHARE),
            NumberParameter.whole(PLANES, Concept.PLANE, Range.counts(0, 6), Constraint.whole(0, 6)),
            SwitchParameter.of(CLIP, Concept.PLAIN),
            SwitchParameter.of(OFFSET, Concept.DEPTH),
            SwitchParameter.of(RECLIP, Concept.PLAIN),
            SwitchParameter.of(BATCHED, Concept.PLAIN));

    private MeshDecalSettings() {}

    /** Whether the meshes lie on their receivers, as they do in a game. */
    static boolean areInPlace(Scene scene) {
        return scene.get(LIFT) == 0 && scene.get(FLATTEN) == 0;
    }

    /** The meshes are cut in Java, so those two faults change only a comment. */
    static List<Patch> patchesIn(Scene scene) {
        String clipped = "// Clipped in each pose.";
        String picked = "// Whole triangles, picked in each pose.";
        String once =
                scene.get(CLIP) ? "// Clipped in the first pose." : "// Whole triangles, picked in the first pose.";
        return List.of(
                Patch.fault(CLIP, false, scene).replace(clipped, picked),
                // They reach past the picture.
                Patch.change(CLIP.name(), !scene.get(CLIP)).replace("linear clamp", "linear border"),
                Patch.fault(RECLIP, false, scene).replace(scene.get(CLIP) ? clipped : picked, once),
                Patch.fault(OFFSET, false, scene).remove("#pragma offset"));
    }
}
