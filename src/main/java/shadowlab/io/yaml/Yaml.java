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
import shadowlab.text.Text;

/** A value in a YAML document that knows its key and its line, so that any complaint about it can name both. */
public final class Yaml {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern INNER_SPACE = Pattern.compile("(?<=\\S) (?=\\S)");
    private static final Pattern DEGREE_SIGN = Pattern.compile(" ?[°º˚度]$");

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
        return error(Text.of("yaml.wrong", key, demand));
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
            throw wrong(Text.of("yaml.notMap", node instanceof ScalarNode ? Spelling.oddCharacter(text()) : ""));
        }
        Map<String, Yaml> entries = new LinkedHashMap<>();
        for (NodeTuple pair : map.getValue()) {
            Yaml name = child(pair.getKeyNode(), Text.of("yaml.aKey"));
            Yaml entry = new Yaml(pair.getValueNode(), name.text(), start, name.place, () -> below(name.text()));
            if (entry.isEmpty() && NUMBER.matcher(entry.key).matches()) {
                throw entry.error(Text.of("yaml.aloneAfterComma", entry.key));
            }
            if (entries.put(entry.key, entry) != null) {
                throw entry.wrong(Text.of("yaml.twice"));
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
                                    ? Text.of("yaml.cutAtComma", entry.key)
                                    : Spelling.unknown("key", entry.key, List.of(known))));
            if (!given.add(name)) {
                throw entry.wrong(Text.of("yaml.twice"));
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
        return find(name).orElseThrow(() -> error(Text.of("yaml.missing", name)));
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
            throw wrong(Text.of("yaml.notList"));
        }
        return Lists.generate(
                list.getValue().size(), i -> item(child(list.getValue().get(i), key), i + 1));
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar) || isEmpty()) {
            throw wrong(isEmpty() ? Text.of("yaml.noValue") : Text.of("yaml.notSingle"));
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
            throw wrong(
                    comma
                            ? Text.of("yaml.decimalComma", text)
                            : Text.of("yaml.notNumber", text, Spelling.oddCharacter(text)));
        }
        double value = Double.parseDouble(text);
        if (Math.abs(value) > Constraint.LARGEST) {
            throw wrong(Text.of("number.tooLarge"));
        }
        return value;
    }

    /** A list of exactly so many numbers. */
    public List<Double> numbers(int count) {
        if (!(node instanceof SequenceNode) || items().size() != count) {
            boolean tooMany = node instanceof SequenceNode && items().size() > count;
            throw wrong(
                    tooMany
                            ? Text.of("yaml.tooManyNumbers", count, items().size())
                            : Text.of("yaml.notNumbers", count));
        }
        return ErrorCollector.each(items(), Yaml::number);
    }

    public boolean truth() {
        return switch (Spelling.plain(text()).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw wrong(Text.of("yaml.notTruth", text()));
        };
    }

    /** One of the given words, of which messages speak as the given kind. */
    public String oneOf(String kind, Collection<String> words) {
        return Spelling.resolve(text(), words).orElseThrow(() -> error(Spelling.unknown(kind, text(), words)));
    }

    /** Refuses a document whose {@code format} is missing, or newer than this program. */
    public void requireFormat(int newest) {
        Yaml format = find("format").orElseThrow(() -> error(Text.of("yaml.noFormat", newest)));
        double version = format.number();
        if (version < 1 || version % 1 != 0) {
            throw format.wrong(Text.of("yaml.badFormat"));
        }
        if (version > newest) {
            throw format.error(Text.of("yaml.newerFormat", format.text(), newest));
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
