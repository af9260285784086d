package shadowlab.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.text.Text;

/** Turns a text file into the same string, whichever editor on whichever system saved it. */
public final class TextDecoder {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private TextDecoder() {}

    /** The result has no byte-order mark, and its lines end in a bare line feed. Any guess is a warning. */
    public static String decode(byte[] bytes, String file) {
        return tidied(unicode(bytes).orElseGet(() -> guessed(bytes, file)), file);
    }

    /**
     * For a model, whose only words are names that must match others exactly. If it is not Unicode, each byte becomes one
     * character, so that none is lost.
     */
    public static String decodeLosslessly(byte[] bytes, String file) {
        int start = bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB ? 3 : 0;
        return tidied(
                unicode(bytes)
                        .orElseGet(() -> new String(bytes, start, bytes.length - start, StandardCharsets.ISO_8859_1)),
                file);
    }

    /** A name from {@link #decodeLosslessly}, as UTF-8 if it is that, and otherwise as it came. */
    public static String name(String lossless) {
        return isBytes(lossless)
                ? unicode(lossless.getBytes(StandardCharsets.ISO_8859_1)).orElse(lossless)
                : lossless;
    }

    /** A name, and then all that it could have been if it was read in the wrong code page. */
    public static Stream<String> spellings(String name) {
        Charset read = isBytes(name) ? StandardCharsets.ISO_8859_1 : Charset.forName("windows-1252");
        if (name.chars().allMatch(c -> c <= '~') || !read.newEncoder().canEncode(name)) {
            return Stream.of(name);
        }
        byte[] bytes = name.getBytes(read);
        return Stream.concat(
                        Stream.of(name, new String(bytes, StandardCharsets.UTF_8)),
                        Stream.of(CodePage.values()).map(page -> page.decode(bytes)))
                .distinct();
    }

    private static boolean isBytes(String text) {
        return text.chars().allMatch(c -> c < 256);
    }

    private static Optional<String> unicode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        boolean sound = !charset.equals(StandardCharsets.UTF_8)
                || text.indexOf(0xFFFD) < 0
                || Arrays.equals(text.getBytes(charset), bytes);
        return Optional.of(text).filter(all -> sound);
    }

    /** UTF-8 with a few stray bytes is told from a code page by having more sound letters than faults. */
    private static String guessed(byte[] bytes, String file) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        List<Integer> strays = new ArrayList<>();
        while (utf8.decode(in, out, true).isError()) {
            strays.add(out.position());
            out.put(CodePage.WESTERN.decode(new byte[] {in.get()}));
        }
        String text = out.flip().toString();
        int line = tidied(text.substring(0, strays.get(0) + 1), file).split("\n", -1).length;
        long sound = text.chars().filter(c -> c > '~').count() - strays.size();
        CodePage page = CodePage.likeliestFor(bytes);
        if (sound >= strays.size() && (page == CodePage.WESTERN || sound > 2L * strays.size())) {
            ReadLog.warn(new BadInput(file, line, Text.of("file.strayByte", text.charAt(strays.get(0)))));
            return text;
        }
        ReadLog.warn(new BadInput(file, line, Text.of("file.codePage", page.label())));
        return page.decode(bytes);
    }

    private static String tidied(String text, String file) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (start < end && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == DOS_END_OF_FILE)) {
            end--;
        }
        if (text.lastIndexOf(0, end - 1) >= 0) {
            throw new BadInput(
                    file, text.substring(0, text.indexOf(0) + 1).split("\r\n?|\n", -1).length, Text.of("file.notText"));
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
