package shadowlab.io;

import java.util.Locale;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** The most that a model or a picture may hold. Each is checked before room is made for it. */
public final class Limits {
    public static final int MEGABYTES = 256;
    public static final int TRIANGLES = 2_000_000;
    public static final int VERTICES = 3 * TRIANGLES;
    public static final int CORNERS_A_FACE = 10_000;
    public static final int PARTS = 20_000;
    public static final int PICTURE_PIXELS = 8192 * 8192;

    /** The least memory that reading a triangle takes. */
    public static final long BYTES_A_TRIANGLE = 120;

    private Limits() {}

    /** The things are an id for {@link Spelling#kind}. */
    public static String exceeded(long limit, String things) {
        return Text.of("limit.exceeded", String.format(Locale.ROOT, "%,d", limit), Spelling.kind(things));
    }
}
