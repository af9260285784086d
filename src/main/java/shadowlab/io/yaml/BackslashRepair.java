package shadowlab.io.yaml;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadowlab.io.ReadLog;
import shadowlab.io.SourceLine;
import shadowlab.text.Text;

/** In YAML's double quotes a backslash starts an escape, but in TeX or in a Windows path people mean the backslash itself. */
final class BackslashRepair {
    private static final Pattern PIECE = Pattern.compile("\\$+|\\\\(?:u\\p{XDigit}{4}|[a-zA-Z]+|.)", Pattern.DOTALL);

    private BackslashRepair() {}

    /** The quoted text, with those that are meant as themselves written twice. */
    static String kept(String quoted, boolean sentence, Supplier<SourceLine> place) {
        StringBuilder kept = new StringBuilder();
        Matcher piece = PIECE.matcher(quoted);
        boolean inMaths = false;
        while (piece.find()) {
            String found = piece.group();
            inMaths ^= found.startsWith("$") && (inMaths || quoted.indexOf('$', piece.end()) >= 0);
            boolean literal = !found.matches("(?s)\\$+|\\\\([\\\\\"/\\n]|u\\p{XDigit}{4})")
                    && (inMaths || !sentence || found.equals("\\$"));
            if (!literal && found.matches("\\\\t[a-z]+")) {
                ReadLog.warn(place.get().error(Text.of("yaml.readAsTab", found, found.substring(2))));
            }
            piece.appendReplacement(kept, Matcher.quoteReplacement(literal ? "\\" + found : found));
        }
        return piece.appendTail(kept).toString();
    }
}
