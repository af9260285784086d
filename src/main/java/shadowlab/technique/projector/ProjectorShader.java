package shadowlab.technique.projector;

import java.util.List;
import java.util.Map;
import shadowlab.effect.variant.Patch;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.projection.ProjectorOptions;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;

/** How projector.glsl and projector-material.glsl are set up for a scene. */
final class ProjectorShader {
    static final Map<String, String> NOTES = ProjectorOptions.notesWith(Map.of(
            "clip = projectorFromWorld", "=clip w view texCoord textureMatrix",
            "vec2 ndc = clip.xy / clip.w", "=ndc",
            "vec2 uv =", "=lookup uv u v",
            "float depth =", "=depth",
            "bool inFront", "=inFront w",
            "bool inPicture", "inPicture",
            "bool inRange", "=inRange",
            "#pragma skip outside", "projection.cull touched"));

    private ProjectorShader() {}

    /** For the pass that paints with the given projectors. */
    static ShaderVariant in(Scene scene, List<Projector> projectors) {
        boolean inMaterial = ProjectorSettings.areInMaterial(scene);
        return ProjectorOptions.variant(inMaterial ? "projector-material" : "projector", projectors)
                .with("COUNT", inMaterial ? projectors.size() : 1)
                .with("CULL", scene.get(ProjectorSettings.CULL))
                .with(learnersLine(scene, inMaterial ? "// Paints one" : "// For each fragment."))
                .with(ProjectorSettings.patchesIn(scene));
    }

    private static List<Patch> learnersLine(Scene scene, String before) {
        return scene.learnerCode()
                .filter(code -> code.fits("uv", "clip", "w"))
                .map(code -> List.of(
                        Patch.learner().insertBefore(before, code.declaration()),
                        Patch.learner()
                                .replace(
                                        "ndc * 0.5 + 0.5",
                                        code.call(readout -> readout.equals("w") ? "clip.w" : "clip"))))
                .orElse(List.of());
    }
}
