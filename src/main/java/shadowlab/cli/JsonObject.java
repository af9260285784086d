package shadowlab.cli;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import shadowlab.io.BadInput;
import shadowlab.io.Source;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** Writes one JSON object on one line, with its keys in the order added. */
final class JsonObject {
    private final StringJoiner members = new StringJoiner(", ", "{", "}");

    /** Prints an answer for each file, goes on after a bad one, and returns the exit status. */
    static int printEach(List<String> files, CommandSpec spec, Function<Source, JsonObject> answer) {
        int status = 0;
        for (String file : files) {
            try {
                spec.commandLine().getOut().println(answered(file, answer));
            } catch (BadInput bad) {
                spec.commandLine().getOut().println(new JsonObject().with("error", bad.text()));
                spec.commandLine().getErr().println(bad.text());
                status = Main.BAD_INPUT;
            }
        }
        return status;
    }

    private static JsonObject answered(String file, Function<Source, JsonObject> answer) {
        try {
            return answer.apply(Source.onDisk(file));
        } catch (OutOfMemoryError tooLarge) {
            throw BadInput.outOfMemory(file);
        }
    }

    JsonObject with(String key, String text) {
        return raw(key, quoted(text));
    }

    JsonObject with(String key, JsonObject inner) {
        return raw(key, inner.toString());
    }

    /** An undefined reading is null. */
    JsonObject with(String key, Reading reading) {
        if (reading instanceof Reading.Scalar scalar) {
            return raw(key, number(scalar.value()));
        }
        if (reading instanceof Reading.Tuple tuple) {
            return raw(
                    key, tuple.values().stream().map(JsonObject::number).collect(Collectors.joining(", ", "[", "]")));
        }
        if (reading instanceof Reading.Word word) {
            return raw(key, Readout.TRUTHS.contains(word.keyword()) ? word.keyword() : quoted(word.keyword()));
        }
        return raw(key, "null");
    }

    @Override
    public String toString() {
        return members.toString();
    }

    private JsonObject raw(String key, String json) {
        members.add(quoted(key) + ": " + json);
        return this;
    }

    private static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            json.append(
                    c == '"' || c == '\\' ? "\\" + c : c < ' ' ? String.format(Locale.ROOT, "\\u%04x", (int) c) : c);
        }
        return json.append('"').toString();
    }
}
