package shadowlab.io.image;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import shadowlab.asset.Picture;

/** Mends the two things in TGA files that the library's reader stumbles over. */
final class TgaRepair {
    private static final int DESCRIPTOR = 17;

    /** The reader looks for a footer, which the smallest files have no room for. */
    private static final int LEAST_BYTES = 64;

    private TgaRepair() {}

    /** Many programs write 32 bits a pixel, and leave the count of alpha bits at 0. Any other file is returned as it is. */
    static byte[] mended(byte[] file) {
        if (!isTrueColour(file)) {
            return file;
        }
        byte[] mended = Arrays.copyOf(file, Math.max(file.length, LEAST_BYTES));
        mended[DESCRIPTOR] = (byte) (file[DESCRIPTOR] | (file[16] == 32 ? 8 : 0));
        return mended;
    }

    /** Others write 32 bits, and leave every pixel's alpha at 0. */
    static BufferedImage withUnusedAlphaFilled(BufferedImage image, byte[] file) {
        int[] argb = Picture.argbOf(image);
        if (isTrueColour(file) && Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0)) {
            Arrays.setAll(argb, i -> argb[i] | 0xff000000);
        }
        return image;
    }

    private static boolean isTrueColour(byte[] file) {
        return file.length > DESCRIPTOR
                && file[1] == 0
                && (file[2] == 2 || file[2] == 10)
                && (file[16] == 24 || file[16] == 32);
    }
}
