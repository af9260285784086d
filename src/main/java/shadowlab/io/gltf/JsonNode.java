package shadowlab.io.gltf;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadowlab.collections.Lists;
import shadowlab.error.BadInput;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.scene.parameter.Constraint;
import shadowlab.text.Text;

/** A value in a glTF file that knows its path, such as {@code meshes[2].name}. Such files are often all one line. */
record JsonNode(JsonElement value, String path, Source source) {
    private static final Pattern LINE = Pattern.compile("line (\\d+)");
    private static final int DEEPEST_NESTING = 64;

    static JsonNode parse(String text, Source source) {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setNestingLimit(DEEPEST_NESTING);
        try {
            return new JsonNode(JsonParser.parseReader(reader), "", source);
        } catch (JsonParseException malformed) {
            String complaint = String.valueOf(malformed.getMessage());
            Matcher line = LINE.matcher(complaint);
            throw new SourceLine(source, line.find() ? Integer.parseInt(line.group(1)) : 1)
                    .error(
                            complaint.contains("Nesting")
                                    ? Text.of("json.tooDeep", DEEPEST_NESTING)
                                    : Text.of("json.invalid"));
        }
    }

    BadInput wrong(String demand) {
        return new BadInput(
                source.name(),
                path.isEmpty() ? Text.of("json.fileWrong", demand) : Text.of("json.wrong", path, demand));
    }

    boolean exists() {
        return !value.isJsonNull();
    }

    Optional<JsonNode> optional() {
        return exists() ? Optional.of(this) : Optional.empty();
    }

    /** What is absent has only absent members. */
    JsonNode get(String key) {
        if (exists() && !value.isJsonObject()) {
            throw wrong(Text.of("json.notObject"));
        }
        JsonElement member = exists() ? value.getAsJsonObject().get(key) : null;
        return new JsonNode(
                member == null ? JsonNull.INSTANCE : member, path.isEmpty() ? key : path + "." + key, source);
    }

    int size() {
        if (exists() && !value.isJsonArray()) {
            throw wrong(Text.of("json.notList"));
        }
        return exists() ? value.getAsJsonArray().size() : 0;
    }

    JsonNode item(int index) {
        return new JsonNode(value.getAsJsonArray().get(index), path + "[" + index + "]", source);
    }

    List<JsonNode> items() {
        return Lists.generate(size(), this::item);
    }

    /** This, as the number of an item in a list. */
    int indexIn(JsonNode list) {
        int index = count();
        if (index >= list.size()) {
            throw wrong(Text.of("json.noSuchItem", index, list.size(), list.path));
        }
        return index;
    }

    JsonNode in(JsonNode list) {
        return list.item(indexIn(list));
    }

    double number() {
        if (!(value instanceof JsonPrimitive number
                && number.isNumber()
                && Math.abs(number.getAsDouble()) <= Constraint.LARGEST)) {
            throw wrong(exists() ? Text.of("json.notNumber") : Text.of("json.missing"));
        }
        return value.getAsDouble();
    }

    double number(double usual) {
        return exists() ? number() : usual;
    }

    boolean isTrue() {
        return text("false").equals("true");
    }

    int count() {
        if (number() < 0 || number() % 1 != 0 || number() > Integer.MAX_VALUE) {
            throw wrong(Text.of("number.whole", 0, Integer.MAX_VALUE));
        }
        return (int) number();
    }

    int count(int usual) {
        return exists() ? count() : usual;
    }

    /** As many as there are usual ones. */
    double[] numbers(double... usual) {
        if (exists() && size() != usual.length) {
            throw wrong(Text.of("json.notNumbers", usual.length));
        }
        return exists() ? items().stream().mapToDouble(JsonNode::number).toArray() : usual;
    }

    String text(String usual) {
        if (exists() && !value.isJsonPrimitive()) {
            throw wrong(Text.of("json.notText"));
        }
        return exists() ? value.getAsString() : usual;
    }
}
