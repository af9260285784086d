package shadowlab.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a text file into the same string, whichever editor on whichever system saved it. */
public final class TextDecoder {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char UNDECODABLE = 0xFFFD;
    private static final char DOS_END_OF_FILE = 0x1A;

    private TextDecoder() {}

    /** The result has no byte-order mark, and its lines end in a bare line feed. */
    public static String decode(byte[] bytes, String file) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        if (charset.equals(StandardCharsets.UTF_8)
                && text.indexOf(UNDECODABLE) >= 0
                && text.charAt(0) != BYTE_ORDER_MARK) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (start < end && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == DOS_END_OF_FILE)) {
            end--;
        }
        if (text.lastIndexOf(0, end - 1) >= 0) {
            throw new BadInput(file, "this is not a text file");
        }
        return text.substring(start, end)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** UTF-16 shows itself by its mark, or by the zero half of its first letter. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        int first = Byte.toUnsignedInt(bytes[0]);
        int second = Byte.toUnsignedInt(bytes[1]);
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || first == 0) {
            return second == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }
}
