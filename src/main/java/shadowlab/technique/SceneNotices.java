package shadowlab.technique;

import java.util.Optional;
import shadowlab.scene.ProjectorImage;
import shadowlab.scene.Scene;
import shadowlab.text.Keyword;

/** Why a scene shows no shadow or no picture, whatever its technique. Each answer is a key of the text bundle. */
public final class SceneNotices {
    private SceneNotices() {}

    public static Optional<String> of(Scene scene) {
        return scene.technique().needsProjector()
                ? ofProjectors(scene)
                : flaw(scene).or(() -> ofLight(scene));
    }

    /** Why a scene has no ray or no plane to speak of. */
    public static Optional<String> flaw(Scene scene) {
        if (scene.floor().normal().vector().isZero()) {
            return Optional.of("undefined.zeroNormal");
        }
        if (scene.light().travelAt(scene.probe()).isZero()) {
            return Optional.of(scene.light().isSun() ? "undefined.zeroDirection" : "undefined.lampOnProbe");
        }
        return Optional.empty();
    }

    private static Optional<String> ofLight(Scene scene) {
        double side = scene.lightsSide();
        return side > 0
                ? Optional.empty()
                : Optional.of("notice." + Keyword.of(scene.light().kind()) + (side == 0 ? ".level" : ".below"));
    }

    private static Optional<String> ofProjectors(Scene scene) {
        if (scene.floor().normal().vector().isZero()) {
            return Optional.of("undefined.zeroNormal");
        }
        boolean adds = scene.projectors().stream()
                .anyMatch(projector -> projector.image().mix() == ProjectorImage.BlendMode.ADD);
        return adds && scene.light().room() == 1 ? Optional.of("notice.addToWhite") : Optional.empty();
    }
}
