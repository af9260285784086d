package shadowlab.text;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.CRC32;

/** A few characters that stand for a text, and change whenever its words do. */
public final class Stamp {
    private Stamp() {}

    public static String of(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.strip().replaceAll("\\s+", " ").getBytes(StandardCharsets.UTF_8));
        return String.format(Locale.ROOT, "%06x", sum.getValue() >> 8);
    }
}
