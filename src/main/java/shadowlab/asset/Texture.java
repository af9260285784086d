package shadowlab.asset;

/**
 * A picture on a model.
 *
 * @param nearest whether its texels are hard squares
 */
public record Texture(Picture picture, Wrap wrapU, Wrap wrapV, boolean nearest) {
    public static Texture of(Picture picture, Wrap wrap) {
        return new Texture(picture, wrap, wrap, false);
    }

    /** Whether it repeats and is smooth, which is all that JavaFX's 3D can do. */
    public boolean isUsual() {
        return equals(of(picture, Wrap.REPEAT));
    }
}
