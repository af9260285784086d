package shadowlab.text;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** How an enum's constants are spelled in files and commands: BOX_DECAL is {@code box-decal}. */
public final class Keyword {
    private Keyword() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Every constant under its keyword, in the order declared. */
    public static <E extends Enum<E>> Map<String, E> all(Class<E> type) {
        Map<String, E> constants = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            constants.put(of(constant), constant);
        }
        return constants;
    }
}
