package shadowlab.asset;

import java.awt.image.BufferedImage;
import java.util.List;
import shadowlab.collections.Lists;

/** The grey pictures that soften a projector's: white lets it through, and black stops it. */
public final class MaskPictures {
    private static final String NONE = "none";
    private static final String ISLAND = "island";
    private static final int SIDE = 256;

    /** What the floor may be covered with. */
    public static final BuiltInAssets<Picture> GROUNDS =
            new BuiltInAssets<>(Lists.concat(List.of(NONE, ISLAND), Picture.BUILT_IN.names()), name -> switch (name) {
                case NONE -> mask(NONE);
                case ISLAND -> new Picture(AssetOrigin.builtIn(name), IslandGround::paint);
                default -> Picture.BUILT_IN.get(name);
            });

    /** Looked up at (u, v). */
    public static final BuiltInAssets<Picture> BORDERS =
            new BuiltInAssets<>(List.of(NONE, "soft-edge", "spot"), MaskPictures::mask);

    /** Looked up by depth, which is their u. */
    public static final BuiltInAssets<Picture> FADES =
            new BuiltInAssets<>(List.of(NONE, "ramp", "late-ramp"), MaskPictures::mask);

    private MaskPictures() {}

    public static boolean isNone(Picture mask) {
        return mask.name().equals(NONE);
    }

    private static Picture mask(String name) {
        return new Picture(AssetOrigin.builtIn(name), () -> {
            BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
            for (int y = 0; y < SIDE; y++) {
                for (int x = 0; x < SIDE; x++) {
                    // The outermost texels stand for 0 and 1 exactly, so that clamping repeats true black.
                    double share = share(name, x / (SIDE - 1.0), y / (SIDE - 1.0));
                    image.setRGB(x, y, 0xff000000 | 0x010101 * (int) Math.round(255 * Math.max(0, Math.min(1, share))));
                }
            }
            return image;
        });
    }

    private static double share(String name, double u, double v) {
        return switch (name) {
            case "soft-edge" -> rise(Math.min(u, 1 - u)) * rise(Math.min(v, 1 - v));
            case "spot" -> rise(0.5 - Math.hypot(u - 0.5, v - 0.5));
            case "ramp" -> 1 - u;
            case "late-ramp" -> 3 * (1 - u);
            default -> 1;
        };
    }

    /** Smoothly from 0 at the edge to 1 a fifth of the way in. */
    private static double rise(double fromEdge) {
        double t = Math.max(0, Math.min(1, 5 * fromEdge));
        return t * t * (3 - 2 * t);
    }
}
