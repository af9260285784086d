package shadowlab.io.yaml;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import shadowlab.collections.Lists;
import shadowlab.error.BadInput;
import shadowlab.error.ErrorCollector;
import shadowlab.io.SourceLine;
import shadowlab.scene.parameter.Constraint;
import shadowlab.text.CjkText;
import shadowlab.text.Spelling;

/** A value in a YAML document that knows its key and its line, so that any complaint about it can name both. */
public final class Yaml {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern INNER_SPACE = Pattern.compile("(?<=\\S) (?=\\S)");
    private static final Pattern DEGREE_SIGN = Pattern.compile(" ?[°º˚度]$");
    private static final String DECIMAL_COMMA = "write decimals with a point, not a decimal comma";

    private final @Nullable Node node;
    private final String key;
    private final SourceLine start;
    private final SourceLine place;

    private final Supplier<String> path;

    private Yaml(@Nullable Node node, String key, SourceLine start, SourceLine place, Supplier<String> path) {
        this.path = path;
        this.node = node;
        this.key = key;
        this.start = start;
        this.place = place;
    }

    /** Reads a document whose first line is at the given place, and which messages call by the given name. */
    public static Yaml parse(String text, String name, SourceLine start) {
        return new Yaml(YamlParser.parse(text, start).orElse(null), name, start, start, () -> "");
    }

    public String key() {
        return key;
    }

    /** The keys that lead to it, such as {@code choices/b/why}. An item of a list goes by its id, or else by its number. */
    public String path() {
        return path.get();
    }

    /** The same document, as a part of something larger. */
    public Yaml at(String root) {
        return new Yaml(node, key, start, place, () -> root);
    }

    /** Its id, or else the given name. */
    public String idOr(String name) {
        return isMap() ? find("id").map(Yaml::toString).orElse(name) : name;
    }

    public SourceLine place() {
        return place;
    }

    public BadInput error(String cause) {
        return place.error(cause);
    }

    /** A complaint that starts with the key: 'fov' must be a number. */
    public BadInput wrong(String demand) {
        return error("'" + key + "' " + demand);
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public boolean isEmpty() {
        return node == null
                || (node instanceof ScalarNode scalar
                        && scalar.isPlain()
                        && Set.of("", "~", "null").contains(scalar.getValue()));
    }

    /** The values of a map, in the order written. */
    public List<Yaml> entries() {
        if (isEmpty()) {
            return List.of();
        }
        if (!(node instanceof MappingNode map)) {
            throw wrong("must hold keys and values, each as 'key: value'"
                    + (node instanceof ScalarNode ? Spelling.oddCharacter(text()) : ""));
        }
        Map<String, Yaml> entries = new LinkedHashMap<>();
        for (NodeTuple pair : map.getValue()) {
            Yaml name = child(pair.getKeyNode(), "a key");
            Yaml entry = new Yaml(pair.getValueNode(), name.text(), start, name.place, () -> below(name.text()));
            if (entry.isEmpty() && NUMBER.matcher(entry.key).matches()) {
                throw entry.error("'" + entry.key + "' stands alone after a comma; " + DECIMAL_COMMA);
            }
            if (entries.put(entry.key, entry) != null) {
                throw entry.wrong("is given twice");
            }
        }
        return List.copyOf(entries.values());
    }

    /** Refuses any other key. */
    public Yaml withKeys(String... known) {
        Set<String> given = new HashSet<>();
        ErrorCollector.each(entries(), entry -> {
            boolean cutAtComma = entry.isEmpty() && entry.key.contains(" ");
            String name = Spelling.resolve(entry.key, List.of(known))
                    .orElseThrow(() -> entry.error(
                            cutAtComma
                                    ? "'" + entry.key + "' is not a key; put text that holds a comma in quotes"
                                    : Spelling.unknown("key", entry.key, List.of(known))));
            if (!given.add(name)) {
                throw entry.wrong("is given twice");
            }
            return entry;
        });
        return this;
    }

    /** Keys may be typed in capitals. */
    public boolean hasKey(String name) {
        return Spelling.plain(key).equalsIgnoreCase(name);
    }

    public Optional<Yaml> find(String name) {
        return entries().stream().filter(entry -> entry.hasKey(name)).findFirst();
    }

    public Yaml get(String name) {
        return find(name).orElseThrow(() -> error("the key '" + name + "' is missing"));
    }

    /** The items of the list under a key, or none if the key is left out. */
    public List<Yaml> itemsOf(String name) {
        return find(name).map(Yaml::items).orElse(List.of());
    }

    public List<Yaml> items() {
        if (isEmpty()) {
            return List.of();
        }
        if (!(node instanceof SequenceNode list)) {
            throw wrong("must be a list, such as [a, b]");
        }
        return Lists.generate(
                list.getValue().size(), i -> item(child(list.getValue().get(i), key), i + 1));
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar) || isEmpty()) {
            throw wrong(isEmpty() ? "has no value" : "must be a single value, not a list or a map");
        }
        String text = scalar.getValue().replace(YamlNormaliser.HASH, '#');
        // YAML joins a value's lines with spaces, which Chinese has none of.
        return YamlParser.lineOf(scalar.getEndMark()) == YamlParser.lineOf(scalar.getStartMark())
                ? text
                : INNER_SPACE
                        .matcher(text)
                        .replaceAll(space ->
                                CjkText.joins(text.codePointBefore(space.start()), text.codePointAt(space.end()))
                                        ? ""
                                        : " ");
    }

    public boolean hasDegreeSign() {
        return DEGREE_SIGN.matcher(text().strip()).find();
    }

    public double number() {
        String text = DEGREE_SIGN.matcher(Spelling.plain(text()).strip()).replaceFirst("");
        if (!NUMBER.matcher(text).matches()) {
            boolean comma = NUMBER.matcher(text.replace(',', '.')).matches();
            throw wrong("must be a number, not '" + text + "'"
                    + (comma ? "; " + DECIMAL_COMMA : Spelling.oddCharacter(text)));
        }
        double value = Double.parseDouble(text);
        if (Math.abs(value) > Constraint.LARGEST) {
            throw wrong("must be between -1e12 and 1e12");
        }
        return value;
    }

    /** A list of exactly so many numbers. */
    public List<Double> numbers(int count) {
        if (!(node instanceof SequenceNode) || items().size() != count) {
            boolean tooMany = node instanceof SequenceNode && items().size() > count;
            throw wrong("must be a list of " + count + " numbers"
                    + (tooMany ? ", but has " + items().size() + "; " + DECIMAL_COMMA : " in square brackets"));
        }
        return ErrorCollector.each(items(), Yaml::number);
    }

    public boolean truth() {
        return switch (Spelling.plain(text()).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw wrong("must be true or false, not '" + text() + "'");
        };
    }

    /** One of the given words, of which messages speak as the given kind. */
    public String oneOf(String kind, Collection<String> words) {
        return Spelling.resolve(text(), words).orElseThrow(() -> error(Spelling.unknown(kind, text(), words)));
    }

    /** Refuses a document whose {@code format} is missing, or newer than this program. */
    public void requireFormat(int newest) {
        Yaml format = find("format")
                .orElseThrow(() -> error("the key 'format' is missing; begin with 'format: " + newest + "'"));
        double version = format.number();
        if (version < 1 || version % 1 != 0) {
            throw format.wrong("must be a whole number, from 1");
        }
        if (version > newest) {
            throw format.error(
                    "format " + format.text() + " needs a newer Shadow Lab; this one reads format " + newest);
        }
    }

    private Yaml child(Node child, String name) {
        return new Yaml(child, name, start, start.plus(YamlParser.lineOf(child.getStartMark())), path);
    }

    private Yaml item(Yaml child, int number) {
        return new Yaml(child.node, key, start, child.place, () -> below(child.idOr(String.valueOf(number))));
    }

    private String below(String name) {
        return path().isEmpty() ? name : path() + "/" + name;
    }

    /** The value in one line, the same however it was laid out. */
    @Override
    public String toString() {
        if (isMap()) {
            return entries().stream()
                    .map(entry -> entry.key + ": " + entry)
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof SequenceNode) {
            return items().toString();
        }
        return isEmpty() ? "" : text();
    }
}
