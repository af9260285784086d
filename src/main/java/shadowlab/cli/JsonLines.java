package shadowlab.cli;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.File;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import shadowlab.error.BadInput;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.text.Language;

/** Prints one line of JSON for each file. */
final class JsonLines {
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
            .create();

    private JsonLines() {}

    static void print(JsonObject line, CommandSpec spec) {
        spec.commandLine().getOut().println(GSON.toJson(line));
    }

    /** Goes on after a bad file, and returns the exit status. */
    static int printEach(List<String> files, CommandSpec spec, Function<Source, JsonObject> answer) {
        return printEach(files, spec, answer, (line, file) -> {});
    }

    /** The signer adds to each line, even to that of an error. */
    static int printEach(
            List<String> files,
            CommandSpec spec,
            Function<Source, JsonObject> answer,
            BiConsumer<JsonObject, String> signer) {
        int status = 0;
        for (String file : files) {
            JsonObject line = new JsonObject();
            // A pipe can be read only once, so that once must give the JSON's words.
            Language language = isPipe(new File(file)) ? Language.ENGLISH : Language.current();
            try {
                line = language.during(() -> answered(file, answer));
            } catch (BadInput bad) {
                line.addProperty(
                        "error", language.equals(Language.ENGLISH) ? bad.text() : inEnglish(bad, file, answer));
                spec.commandLine().getErr().println(bad.text());
                status = Main.BAD_INPUT;
            }
            signer.accept(line, file);
            print(line, spec);
        }
        return status;
    }

    private static boolean isPipe(File file) {
        return file.exists() && !file.isFile() && !file.isDirectory();
    }

    /** The JSON is the same in every language, so a bad file is read again. Its warnings have been given already. */
    private static String inEnglish(BadInput bad, String file, Function<Source, JsonObject> answer) {
        try {
            Language.ENGLISH.during(() -> new ReadLog().during(() -> answered(file, answer)));
            return bad.text();
        } catch (BadInput again) {
            return again.text();
        }
    }

    private static JsonObject answered(String file, Function<Source, JsonObject> answer) {
        try {
            return answer.apply(Source.onDisk(file));
        } catch (OutOfMemoryError tooLarge) {
            throw BadInput.outOfMemory(file);
        }
    }

    /** An undefined reading is null. */
    static JsonElement of(Reading reading) {
        if (reading instanceof Reading.Scalar scalar) {
            return GSON.toJsonTree(number(scalar.value()));
        }
        if (reading instanceof Reading.Tuple tuple) {
            return GSON.toJsonTree(
                    tuple.values().stream().map(JsonLines::number).toList());
        }
        if (reading instanceof Reading.Word word) {
            return GSON.toJsonTree(
                    Readout.TRUTHS.contains(word.keyword()) ? Boolean.valueOf(word.keyword()) : word.keyword());
        }
        return JsonNull.INSTANCE;
    }

    /** A whole number is written without a decimal point. */
    private static Number number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return (long) value;
        }
        return value;
    }
}
