package shadowlab.scene;

import shadowlab.asset.Masks;
import shadowlab.asset.Picture;

/**
 * What a projector throws, and how that joins the surface's own colour.
 *
 * @param border a mask that is looked up at (u, v)
 * @param fade a mask that is looked up by depth
 */
public record Slide(Picture picture, Mix mix, Picture border, Picture fade) {
    public static final Slide DEFAULT =
            new Slide(Picture.BUILT_IN.get("landscape"), Mix.OVER, Masks.BORDERS.get("none"), Masks.FADES.get("none"));

    public enum Mix {
        /** As paint does. */
        OVER,
        /** As light does. */
        ADD,
        /** As a shadow does. */
        MULTIPLY
    }

    /** Whether it is just a picture, laid over the surface. */
    public boolean isPlain() {
        return mix == Mix.OVER && Masks.isNone(border) && Masks.isNone(fade);
    }

    public Slide withPicture(Picture to) {
        return new Slide(to, mix, border, fade);
    }

    public Slide withMix(Mix to) {
        return new Slide(picture, to, border, fade);
    }

    public Slide withBorder(Picture to) {
        return new Slide(picture, mix, to, fade);
    }

    public Slide withFade(Picture to) {
        return new Slide(picture, mix, border, to);
    }
}
