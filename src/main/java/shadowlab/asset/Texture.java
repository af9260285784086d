package shadowlab.asset;

/**
 * A picture on a model.
 *
 * @param cutoff texels whose alpha is below this are holes, so 0 makes none
 * @param sprite whether it is drawn unlit, with hard texels
 */
public record Texture(Picture picture, Wrap wrap, double cutoff, boolean sprite) {
    public static final double USUAL_CUTOFF = 0.5;

    public boolean cutsOut() {
        return cutoff > 0;
    }
}
