package shadowlab.technique.planar;

import java.util.Optional;
import shadowlab.scene.Scene;
import shadowlab.text.Keyword;

/** Why no light reaches the top of the floor, for any technique that casts shadows. */
public final class LightNotice {
    private LightNotice() {}

    /** A key of the text bundle. */
    public static Optional<String> of(Scene scene) {
        double side = Flattening.lightsSide(scene);
        String key = "notice." + Keyword.of(scene.light().kind()) + (side == 0 ? ".level" : ".below");
        return ProbeRay.flaw(scene).or(() -> side > 0 ? Optional.empty() : Optional.of(key));
    }
}
