package shadowlab.io.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import shadowlab.geometry.Vec3;
import shadowlab.io.LoadProgress;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.TextDecoder;
import shadowlab.scene.parameter.Constraint;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** Walks the lines of an OBJ, MTL or STL file word by word, passing over comments and joining continued lines. */
final class StatementScanner {
    /** How C libraries print what is not a number. */
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan.*|inf(inity)?|1[.,]#.*)");

    private final Source source;
    private final String text;
    private final double firstShare;
    private final double lastShare;
    private int at;
    private int line;

    /** The shares are those of the whole load at which this walk begins and ends. */
    StatementScanner(Source source, String text, double firstShare, double lastShare) {
        this.source = source;
        this.text = text;
        this.firstShare = firstShare;
        this.lastShare = lastShare;
    }

    static String textOf(Source source, int mostMegabytes) {
        return TextDecoder.decodeLosslessly(source.bytes(mostMegabytes), source.name());
    }

    /** Goes on to the next line, if there is one. */
    boolean next() {
        while (line > 0 && hasWord()) {
            skipWord();
        }
        int end = line == 0 ? -1 : text.indexOf('\n', at);
        at = end < 0 && line > 0 ? text.length() : end + 1;
        if (++line % 4096 == 0) {
            LoadProgress.reached(firstShare + (lastShare - firstShare) * at / text.length());
        }
        return at < text.length();
    }

    boolean hasWord() {
        while (at < text.length() && (isBlank(text.charAt(at)) || continuesAt(at))) {
            if (text.charAt(at) == '\\') {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() - 1 : end;
                line++;
            }
            at++;
        }
        return at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '#';
    }

    /** Empty at the end of the line. */
    String word() {
        int start = hasWord() ? at : -1;
        skipWord();
        return start < 0 ? "" : text.substring(start, at);
    }

    String keyword() {
        return word().toLowerCase(Locale.ROOT);
    }

    int countWords() {
        int count = 0;
        for (; hasWord(); count++) {
            skipWord();
        }
        return count;
    }

    /** A name may hold spaces, and a # too, unless a space comes before that. */
    String rest() {
        int end = text.indexOf('\n', at);
        String rest = text.substring(at, end < 0 ? text.length() : end);
        // A no-break space may also be half of a letter in a code page.
        return TextDecoder.name(rest)
                .replaceFirst("\\s#\\s.*", "")
                .replaceAll("(?<![\\x80-\\xff])\\xa0", " ")
                .strip();
    }

    /** One of a vertex's. It is NaN if the file says that it is not finite. */
    private double number() {
        String word = word();
        if (word.isEmpty()) {
            throw place().error(Text.of("model.shortVertex"));
        }
        OptionalDouble parsed = parse(word);
        if (parsed.isEmpty() ? NOT_FINITE.matcher(word).matches() : !Double.isFinite(parsed.getAsDouble())) {
            return Double.NaN;
        }
        double value = parsed.orElseThrow(() -> place().error(Text.of("model.notNumber", brief(word))));
        if (!(Math.abs(value) <= Constraint.LARGEST)) {
            throw place().error(Text.of("model.vertexTooLarge", brief(word)));
        }
        return value;
    }

    Vec3 vertex() {
        return new Vec3(number(), number(), number());
    }

    /** For what is only decoration: the numbers up to the first word that is none. */
    double[] numbers() {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (OptionalDouble next = parse(word());
                next.isPresent() && Math.abs(next.getAsDouble()) <= Constraint.LARGEST;
                next = parse(word())) {
            numbers.add(next.getAsDouble());
        }
        return numbers.build().toArray();
    }

    static double[] numbersIn(String words) {
        return Arrays.stream(words.strip().split("\\s+", -1))
                .flatMapToDouble(word -> parse(word).stream())
                .filter(value -> Math.abs(value) <= Constraint.LARGEST)
                .toArray();
    }

    static OptionalDouble parse(String word) {
        try {
            return word.isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(
                            Double.parseDouble(word.replace(',', '.').replace(Numbers.MINUS, "-")));
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    static String brief(String word) {
        return word.length() > 40 ? word.substring(0, 40) + "…" : word;
    }

    SourceLine place() {
        return new SourceLine(source, line);
    }

    private void skipWord() {
        while (at < text.length()
                && !isBlank(text.charAt(at))
                && text.charAt(at) != '\n'
                && (text.charAt(at) != '#' || isInNotANumber(at))
                && !continuesAt(at)) {
            at++;
        }
    }

    /** As in 1.#QNAN, 1.#IND and 1.#INF. */
    private boolean isInNotANumber(int hash) {
        return Stream.of(".#QNAN", ".#SNAN", ".#IN").anyMatch(start -> text.startsWith(start, hash - 1));
    }

    /** After a byte above 127, a backslash is the second half of a letter in Shift-JIS, GBK or Big5. */
    private boolean continuesAt(int index) {
        if (text.charAt(index) != '\\'
                || (index > 0
                        && text.charAt(index - 1) >= 0x81
                        && text.charAt(index - 1) <= 0xFE
                        && text.charAt(index - 1) != 0xA0)) {
            return false;
        }
        int after = index + 1;
        while (after < text.length() && isBlank(text.charAt(after))) {
            after++;
        }
        return after == text.length() || text.charAt(after) == '\n' || text.charAt(after) == '#';
    }

    /** Files that were joined end to end have a byte-order mark in the middle. */
    private static boolean isBlank(char c) {
        return c != '\n' && (c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0xFEFF)));
    }
}
