package shadowlab.asset;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All of a surface's look but its colour and its texture.
 *
 * @param alpha multiplies the alpha of the texture and the vertices
 * @param cutoff where that product is below this there is a hole, so 0 makes none
 * @param lit false where the shading is painted in, as on a sprite
 * @param singleSided whether it is unseen from behind, though it still casts a shadow
 */
public record MaterialOptions(
        double alpha, double cutoff, boolean lit, boolean singleSided, Optional<Emission> emission) {
    public static final double USUAL_CUTOFF = 0.5;
    public static final MaterialOptions SOLID = new MaterialOptions(1, 0, true, false, Optional.empty());
    public static final MaterialOptions CUT_OUT = new MaterialOptions(1, USUAL_CUTOFF, true, false, Optional.empty());
    static final MaterialOptions SPRITE = new MaterialOptions(1, USUAL_CUTOFF, false, false, Optional.empty());

    /** The light that a surface gives off itself: a colour, times a texture. */
    public record Emission(int rgb, @Nullable Texture texture) {}

    public boolean cutsOut() {
        return cutoff > 0;
    }
}
