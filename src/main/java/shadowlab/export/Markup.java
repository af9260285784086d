package shadowlab.export;

import java.math.BigDecimal;

/** Keeps text as text in HTML and SVG, and writes their numbers. */
public final class Markup {
    private Markup() {}

    /** Characters that XML does not allow at all are dropped. */
    public static String escape(String text) {
        return text.replaceAll("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** To two decimals, in any locale. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
