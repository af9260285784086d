package shadowlab.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which text was saved before Unicode. A file does not say which it has, so that is told from its letters. */
enum CodePage {
    WESTERN("windows-1252"),
    CHINESE("GBK"),
    TAIWANESE("Big5"),
    JAPANESE("windows-31j"),
    KOREAN("x-windows-949"),
    CYRILLIC("windows-1251"),
    CENTRAL_EUROPEAN("windows-1250");

    /** A text in the wrong code page has these only by chance. Each language's prose is full of them. */
    private static final Pattern COMMON_CHINESE =
            Pattern.compile("[，。、：？（）的一是不在有了和个上中大为这面点到时地要它们来出就也你我对可以下会多光线影阴投平方向高度角小长第课步么什题文测试個為這點時們來對會線陰長課麼題測試]");

    private static final Pattern COMMON_JAPANESE = Pattern.compile("[\\p{IsHiragana}ァ-ヶー、。影光面線点平方向]");
    private static final Pattern COMMON_KOREAN = Pattern.compile("[이다는의에을를가고하지한로그서기은도사리자어니있수나시면점빛림평]");

    /** Western words have an accent here and there, and never four in a row. */
    private static final Pattern COMMON_CYRILLIC = Pattern.compile("[А-Яа-я][а-я]{3,}");

    private static final double LEAST_SHARE = 0.2;

    private final String name;

    CodePage(String name) {
        this.name = name;
    }

    /** As an editor lists it. */
    String label() {
        return switch (this) {
            case JAPANESE -> "Shift-JIS";
            case KOREAN -> "EUC-KR";
            default -> name;
        };
    }

    String decode(byte[] bytes) {
        return new String(bytes, Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.ISO_8859_1);
    }

    static CodePage likeliestFor(byte[] bytes) {
        return Stream.of(CHINESE, TAIWANESE, JAPANESE, KOREAN, CYRILLIC)
                .map(page -> Map.entry(page, page.shareOfCommonLetters(bytes)))
                .filter(scored -> scored.getValue() >= LEAST_SHARE)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(WESTERN);
    }

    private double shareOfCommonLetters(byte[] bytes) {
        String text = decode(bytes);
        Pattern common =
                switch (this) {
                    case JAPANESE -> COMMON_JAPANESE;
                    case KOREAN -> COMMON_KOREAN;
                    case CYRILLIC -> COMMON_CYRILLIC;
                    default -> COMMON_CHINESE;
                };
        long hits = common.matcher(text)
                .results()
                .mapToLong(found -> found.group().length())
                .sum();
        long undecodable = text.chars().filter(c -> c == 0xFFFD).count();
        double share = (hits - 4.0 * undecodable)
                / Math.max(1, text.chars().filter(c -> c > '~').count());
        // A third of all bytes are Cyrillic letters, so chance gives far more of those.
        return this == CYRILLIC ? share - 0.45 : share;
    }
}
