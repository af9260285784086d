package shadowlab.io.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shadowlab.geometry.Vec3;

/** Writes values as YAML that reads back exactly, with dotted names gathered into one map a line. */
public final class YamlWriter {
    private static final int WIDTH = 110;
    private static final Pattern PLAIN = Pattern.compile("(?!null$)[A-Za-z][\\w./-]*");

    private YamlWriter() {}

    /** The values are already written. */
    public static List<String> lines(Map<String, String> dotted) {
        Map<String, Map<String, String>> groups = new LinkedHashMap<>();
        dotted.forEach(
                (name, value) -> groups.computeIfAbsent(name.replaceFirst("\\..*", ""), group -> new LinkedHashMap<>())
                        .put(name.replaceFirst("^[^.]*\\.?", ""), value));
        List<String> lines = new ArrayList<>();
        groups.forEach((group, values) -> {
            String line = group + ": " + values.getOrDefault("", map(values));
            if (line.length() <= WIDTH || values.containsKey("")) {
                lines.add(line);
            } else {
                lines.add(group + ":");
                values.forEach((key, value) -> lines.add("  " + key + ": " + value));
            }
        });
        return lines;
    }

    /** An item of a list. */
    public static List<String> item(Map<String, String> values) {
        if (map(values).length() <= WIDTH) {
            return List.of("  - " + map(values));
        }
        List<String> lines = new ArrayList<>();
        values.forEach((key, value) -> lines.add((lines.isEmpty() ? "  - " : "    ") + key + ": " + value));
        return lines;
    }

    static String map(Map<String, String> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** A value that was read, without its comments. */
    public static String inOneLine(Yaml value) {
        if (value.isMap()) {
            return value.entries().stream()
                    .map(entry -> text(entry.key()) + ": " + inOneLine(entry))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value.isList()) {
            return value.items().stream().map(YamlWriter::inOneLine).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.isEmpty() || value.text().matches("-?[\\d.]+") ? value.toString() : text(value.text());
    }

    public static String value(Object value) {
        if (value instanceof Vec3 vector) {
            return "[" + value(vector.x()) + ", " + value(vector.y()) + ", " + value(vector.z()) + "]";
        }
        if (value instanceof Double number) {
            BigDecimal digits = new BigDecimal(Double.toString(number)).stripTrailingZeros();
            return Math.abs(number) < 1e-7 ? digits.toString() : digits.toPlainString();
        }
        return text(String.valueOf(value));
    }

    /** In quotes, unless it is a plain word. Letters of any script stay as they are. */
    public static String text(String text) {
        return PLAIN.matcher(text).matches()
                ? text
                : text.chars().mapToObj(c -> escaped((char) c)).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(char c) {
        if (c == '"' || c == '\\') {
            return "\\" + c;
        }
        boolean plain = (c >= ' ' && c <= '~') || Character.isLetter(c) || Character.isSurrogate(c);
        return plain ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c);
    }
}
