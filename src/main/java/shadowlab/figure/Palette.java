package shadowlab.figure;

import java.awt.Color;
import shadowlab.scene.Concept;

/** The colours that pictures are painted with. The stylesheet is handed the concepts' colours from here. */
public final class Palette {
    public static final Color PAPER = Color.WHITE;
    public static final Color INK = new Color(0x1f2633);
    public static final Color MUTED = new Color(0x566175);
    public static final Color GRID = new Color(0xe8ecf2);
    public static final Color SUNSHINE = new Color(0xffc83d);
    public static final Color SKY_TOP = new Color(0xdde8f7);
    public static final Color SKY_BOTTOM = new Color(0xf3f6fb);

    private Palette() {}

    /** For lines and points. */
    public static Color mark(Concept concept) {
        return new Color(
                switch (concept) {
                    case LIGHT -> 0xd98200;
                    case PROBE -> 0xc2255c;
                    case NORMAL -> 0x0b7a5b;
                    case PLANE -> 0x1b5fc1;
                    case HIT -> 0x6b3fd4;
                    case TEXTURE -> 0x00748a;
                    case DEPTH -> 0x7a4a21;
                    case PLAIN -> 0x566175;
                });
    }

    /** For letters, which need more contrast. */
    public static Color text(Concept concept) {
        return switch (concept) {
            case LIGHT -> new Color(0xa85c00);
            case PLAIN -> INK;
            default -> mark(concept);
        };
    }

    /** Behind whatever is lit. */
    public static Color glow(Concept concept) {
        return concept == Concept.PLAIN ? faded(SUNSHINE, 0.35) : faded(mark(concept), 0.18);
    }

    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }
}
