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
                                    ? "lists and objects are nested more than " + DEEPEST_NESTING + " deep"
                                    : "this is not valid JSON; the file may be cut short");
        }
    }

    BadInput wrong(String demand) {
        return new BadInput(source.name(), (path.isEmpty() ? "the file" : path) + " " + demand);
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
            throw wrong("must be a JSON object");
        }
        JsonElement member = exists() ? value.getAsJsonObject().get(key) : null;
        return new JsonNode(
                member == null ? JsonNull.INSTANCE : member, path.isEmpty() ? key : path + "." + key, source);
    }

    int size() {
        if (exists() && !value.isJsonArray()) {
            throw wrong("must be a list");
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
            throw wrong("is " + index + ", but there are only " + list.size() + " " + list.path);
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
            throw wrong(exists() ? "must be a number between -1e12 and 1e12" : "is missing");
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
            throw wrong("must be a whole number from 0 to " + Integer.MAX_VALUE);
        }
        return (int) number();
    }

    int count(int usual) {
        return exists() ? count() : usual;
    }

    /** As many as there are usual ones. */
    double[] numbers(double... usual) {
        if (exists() && size() != usual.length) {
            throw wrong("must hold " + usual.length + " numbers");
        }
        return exists() ? items().stream().mapToDouble(JsonNode::number).toArray() : usual;
    }

    String text(String usual) {
        if (exists() && !value.isJsonPrimitive()) {
            throw wrong("must be text");
        }
        return exists() ? value.getAsString() : usual;
    }
}
