package shadowlab.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Chinese and Japanese, which have no spaces between words, and so break and join lines by other rules. */
public final class CjkText {
    /** A regular expression for one of their letters. */
    public static final String LETTER = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー]";

    /** A regular expression for one of their punctuation marks. */
    public static final String PUNCTUATION =
            "[\\u3001-\\u3004\\u3008-\\u301f\\uff01-\\uff0f\\uff1a-\\uff20\\uff3b-\\uff40\\uff5b-\\uff65]";

    private static final Pattern IS_LETTER = Pattern.compile(LETTER);
    private static final Pattern IS_PUNCTUATION = Pattern.compile(PUNCTUATION);
    private static final String NEVER_FIRST = "，。、；：？！）】》〉」』］｝〕”’…ー々・％°,.;:?!)]}%";
    private static final String NEVER_LAST = "（【《〈「『［｛〔“‘([{";

    private CjkText() {}

    /** Whether a line may end between two characters that have no space between them. */
    public static boolean mayBreak(int before, int after) {
        return (isWide(before) || isWide(after)) && NEVER_FIRST.indexOf(after) < 0 && NEVER_LAST.indexOf(before) < 0;
    }

    /** Whether two lines that end and begin so are joined with no space. */
    public static boolean joins(int before, int after) {
        return (isWide(before) && isWide(after)) || is(IS_PUNCTUATION, before) || is(IS_PUNCTUATION, after);
    }

    /** Cut wherever a line may break. */
    public static List<String> pieces(String word) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < word.length(); at += Character.charCount(word.codePointAt(at))) {
            if (at > 0 && mayBreak(word.codePointBefore(at), word.codePointAt(at))) {
                pieces.add(word.substring(start, at));
                start = at;
            }
        }
        pieces.add(word.substring(start));
        return pieces;
    }

    /** In a monospaced font, where each of their characters takes two. */
    public static int columns(String text) {
        return text.codePoints().map(letter -> isWide(letter) ? 2 : 1).sum();
    }

    public static boolean isWide(int letter) {
        return is(IS_LETTER, letter) || is(IS_PUNCTUATION, letter);
    }

    private static boolean is(Pattern kind, int letter) {
        return letter >= 0x2E80 && kind.matcher(Character.toString(letter)).matches();
    }
}
