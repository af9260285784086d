package shadowlab.figure;

import java.awt.Color;
import shadowlab.scene.parameter.Concept;

/** The colours that pictures are painted with. The stylesheet is handed them from here. */
public enum Theme {
    LIGHT,
    DARK,
    /** Black on white, since a projector in a bright room has no true black to set white against. */
    CONTRAST;

    public Color paper() {
        return pick(0xffffff, 0x171c26, 0xffffff);
    }

    public Color ink() {
        return pick(0x1f2633, 0xe8ecf3, 0x000000);
    }

    public Color muted() {
        return pick(0x566175, 0xa9b3c4, 0x20242c);
    }

    public Color grid() {
        return pick(0xe8ecf2, 0x2a3241, 0xc9ced6);
    }

    public Color skyTop() {
        return pick(0xdde8f7, 0x131b2c, 0xe6eefa);
    }

    public Color skyBottom() {
        return pick(0xf3f6fb, 0x232d42, 0xf3f6fb);
    }

    /** For lines and points. The floor is white even in the dark, or it could show no shadow, so these suit both. */
    public Color mark(Concept concept) {
        return switch (concept) {
            case LIGHT -> pick(0xd98200, 0xd98200, 0xa85400);
            case PROBE -> pick(0xc2255c, 0xee5588, 0xa3003f);
            case NORMAL -> pick(0x0b7a5b, 0x17a37a, 0x005a3c);
            case PLANE -> pick(0x1b5fc1, 0x4a90f0, 0x0041b3);
            case HIT -> pick(0x6b3fd4, 0x9d78f5, 0x44109e);
            case TEXTURE -> pick(0x00748a, 0x159fb8, 0x005566);
            case DEPTH -> pick(0x7a4a21, 0xb98550, 0x55300e);
            case PLAIN -> pick(0x566175, 0x8792a6, 0x20242c);
        };
    }

    /** For letters, which need more contrast, even while they are lit. */
    public Color text(Concept concept) {
        return switch (concept) {
            case LIGHT -> pick(0x9a5300, 0xffb547, 0x733900);
            case PROBE -> pick(0xb81f55, 0xff8fb3, 0x8f0037);
            case NORMAL -> pick(0x096e52, 0x52d6ab, 0x004f35);
            case PLANE -> pick(0x1a5bba, 0x85b8ff, 0x00389c);
            case HIT -> pick(0x6b3fd4, 0xc0a6ff, 0x44109e);
            case TEXTURE -> pick(0x00697d, 0x55cfe6, 0x004c5c);
            case DEPTH -> pick(0x7a4a21, 0xe0b385, 0x55300e);
            case PLAIN -> ink();
        };
    }

    /** Behind whatever is lit. */
    public Color glow(Concept concept) {
        return concept == Concept.PLAIN
                ? Palette.faded(Palette.SUNSHINE, 0.35)
                : Palette.faded(mark(concept), this == DARK ? 0.3 : 0.18);
    }

    private Color pick(int light, int dark, int contrast) {
        return switch (this) {
            case LIGHT -> new Color(light);
            case DARK -> new Color(dark);
            case CONTRAST -> new Color(contrast);
        };
    }
}
