package shadowlab.scene;

import shadowlab.asset.MaskPictures;
import shadowlab.asset.Picture;

/**
 * What a projector throws, and how that joins the surface's own colour.
 *
 * @param border a mask that is looked up at (u, v)
 * @param fade a mask that is looked up by depth
 */
public record ProjectorImage(Picture picture, BlendMode mix, Picture border, Picture fade) {
    public static final ProjectorImage DEFAULT = new ProjectorImage(
            Picture.BUILT_IN.get("landscape"),
            BlendMode.OVER,
            MaskPictures.BORDERS.get("none"),
            MaskPictures.FADES.get("none"));

    public enum BlendMode {
        /** As paint does. */
        OVER,
        /** As light does. */
        ADD,
        /** As a shadow does. */
        MULTIPLY
    }

    /** Whether it is just a picture, laid over the surface. */
    public boolean isPlain() {
        return mix == BlendMode.OVER && MaskPictures.isNone(border) && MaskPictures.isNone(fade);
    }

    public ProjectorImage withPicture(Picture to) {
        return new ProjectorImage(to, mix, border, fade);
    }

    public ProjectorImage withMix(BlendMode to) {
        return new ProjectorImage(picture, to, border, fade);
    }

    public ProjectorImage withBorder(Picture to) {
        return new ProjectorImage(picture, mix, to, fade);
    }

    public ProjectorImage withFade(Picture to) {
        return new ProjectorImage(picture, mix, border, to);
    }
}
