package shadowlab.io.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * The two things in a picture's file that Java's readers pass over.
 *
 * @param orientation as EXIF numbers it; 1 is upright
 * @param clearRgb the grey that is transparent in a PNG of under 8 bits, or −1
 */
record PictureTags(int orientation, int clearRgb) {
    private static final PictureTags NONE = new PictureTags(1, -1);
    private static final int ORIENTATION_TAG = 0x112;
    private static final byte JPEG_COMMENT = (byte) 0xFE;
    private static final int WEBP_HAS_PROFILE = 0x20;

    static PictureTags of(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        try {
            if (file.getShort(0) == (short) 0xFFD8) {
                return ofJpeg(file);
            }
            return says(file, 1, "PNG") ? ofPng(file) : NONE;
        } catch (IndexOutOfBoundsException damagedTags) {
            return NONE;
        }
    }

    /** A copy in which those blocks are renamed to kinds that every reader passes over. */
    static byte[] withoutTurnOrProfile(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes.clone());
        try {
            if (file.getShort(0) == (short) 0xFFD8) {
                for (int at = 2;
                        file.get(at) == (byte) 0xFF && file.get(at + 1) != (byte) 0xDA;
                        at += 2 + file.getChar(at + 2)) {
                    file.put(
                            at + 1,
                            file.get(at + 1) == (byte) 0xE1 || file.get(at + 1) == (byte) 0xE2
                                    ? JPEG_COMMENT
                                    : file.get(at + 1));
                }
            } else if (says(file, 1, "PNG")) {
                for (int at = 8; !says(file, at + 4, "IEND"); at += 12 + Math.max(0, file.getInt(at))) {
                    file.put(at + 5, says(file, at + 4, "eXIf") ? (byte) 'x' : file.get(at + 5));
                }
            } else if (says(file, 8, "WEBPVP8X")) {
                file.put(20, (byte) (file.get(20) & ~WEBP_HAS_PROFILE));
            }
            return file.array();
        } catch (IndexOutOfBoundsException damagedTags) {
            return bytes;
        }
    }

    private static PictureTags ofJpeg(ByteBuffer file) {
        for (int at = 2;
                file.get(at) == (byte) 0xFF && file.get(at + 1) != (byte) 0xDA;
                at += 2 + file.getChar(at + 2)) {
            if (file.get(at + 1) == (byte) 0xE1 && says(file, at + 4, "Exif")) {
                return new PictureTags(orientation(file, at + 10), -1);
            }
        }
        return NONE;
    }

    private static PictureTags ofPng(ByteBuffer file) {
        int orientation = 1;
        int clear = -1;
        int bits = file.get(24);
        for (int at = 8; !says(file, at + 4, "IEND"); at += 12 + Math.max(0, file.getInt(at))) {
            if (says(file, at + 4, "eXIf")) {
                orientation = orientation(file, at + 8);
            } else if (says(file, at + 4, "tRNS") && file.get(25) == 0 && bits > 0 && bits < 8) {
                clear = 0x010101 * (file.getChar(at + 8) * 255 / ((1 << bits) - 1));
            }
        }
        return new PictureTags(orientation, clear);
    }

    /** From the first directory of a TIFF block. */
    private static int orientation(ByteBuffer file, int start) {
        ByteBuffer tiff = file.slice(start, file.limit() - start)
                .order(says(file, start, "II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        return IntStream.range(0, tiff.getChar(directory))
                .map(i -> directory + 2 + 12 * i)
                .filter(entry -> tiff.getChar(entry) == ORIENTATION_TAG)
                .map(entry -> tiff.getChar(entry + 8))
                .findFirst()
                .orElse(1);
    }

    private static boolean says(ByteBuffer file, int at, String word) {
        return IntStream.range(0, word.length()).allMatch(i -> file.get(at + i) == word.charAt(i));
    }
}
