package shadowlab.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers as people read and type them. */
public final class Numbers {
    public static final String MINUS = "−";

    private static final Pattern TYPED =
            Pattern.compile("([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[+-]?\\d+)?)\\s*(.*)", Pattern.CASE_INSENSITIVE);

    private static final int LONGEST_ANSWER = 60;
    private static final Set<String> ANSWER_UNITS = Set.of("°", "度", "%", "m", "units");

    private Numbers() {}

    /** Two decimals, and fewer from 100 up, so that a growing number keeps its width: 3.11, 57.30, 114.6. */
    public static String fixed(double value) {
        double size = Math.abs(value);
        if (size >= 999_999.5) {
            return String.format(Locale.ROOT, "%.1e", value)
                    .replace("e+0", "e")
                    .replace("e+", "e")
                    .replace("-", MINUS);
        }
        if (size >= 999.95) {
            return fixed(value, 0);
        }
        return fixed(value, size < 99.995 ? 2 : 1);
    }

    /** Never a negative zero. */
    public static String fixed(double value, int decimals) {
        String digits = String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(value));
        return value < 0 && Double.parseDouble(digits) != 0 ? MINUS + digits : digits;
    }

    /** As {@link #fixed(double)}, without trailing zeros: 2, 0.5. */
    public static String brief(double value) {
        return withoutTrailingZeros(fixed(value));
    }

    /** For a file, or for a number that was typed: with all its digits, up to twelve. */
    public static String exact(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
    }

    /** Reads the answer to a sum, which may be a fraction too, as in 7/2. */
    public static OptionalDouble parseAnswer(String typed) {
        String[] parts = typed.length() > LONGEST_ANSWER
                ? new String[0]
                : Spelling.plain(typed).replace('。', '.').split("/", -1);
        double[] numbers = Stream.of(parts)
                .mapToDouble(part -> parse(part, ANSWER_UNITS).orElse(Double.NaN))
                .toArray();
        double value =
                switch (numbers.length) {
                    case 1 -> numbers[0];
                    case 2 -> numbers[0] / numbers[1];
                    default -> Double.NaN;
                };
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    public static String withoutTrailingZeros(String text) {
        return text.contains(".") && !text.contains("e") ? text.replaceFirst("\\.?0*$", "") : text;
    }

    /** Reads a typed number, which may have a decimal comma and end in one of the given units. */
    public static OptionalDouble parse(String typed, Set<String> units) {
        Matcher parts = TYPED.matcher(Spelling.plain(typed).strip());
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        String unit = parts.group(2).toLowerCase(Locale.ROOT);
        double value = Double.parseDouble(parts.group(1).replace(',', '.'));
        boolean sound = Double.isFinite(value) && (unit.isEmpty() || units.contains(unit));
        return sound ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
