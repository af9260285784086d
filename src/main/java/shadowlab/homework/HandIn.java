package shadowlab.homework;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.EOFException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import shadowlab.error.BadInput;
import shadowlab.io.Source;
import shadowlab.lesson.AnswerSheet;
import shadowlab.lesson.Blank;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.StudentId;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/**
 * One student's answers. It holds no marks, and nothing in it is trusted.
 *
 * @param homework the tag of the assignment, or an empty text if the file does not say
 * @param answers by their tasks' names, in lower case
 */
public record HandIn(String student, String name, String homework, Map<String, JsonElement> answers) {
    public static final String EXTENSION = "json";

    private static final int FORMAT = 1;
    private static final int MOST_MEGABYTES = 1;
    private static final int LONGEST_NAME = 200;
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    public HandIn(String student, String name, Map<String, JsonElement> answers) {
        this(student, name, "", answers);
    }

    /** What a student has answered in their copy. A number that cannot be read is handed in as it was typed. */
    public static HandIn of(Lesson copy, AnswerSheet sheet) {
        Map<String, JsonElement> answers = new LinkedHashMap<>();
        copy.steps().stream()
                .flatMap(step -> step.tasksOf(Blank.class).stream())
                .forEach(blank ->
                        sheet.answer(blank).ifPresent(typed -> answers.put(blank.name(), valueOf(blank, typed))));
        return new HandIn(sheet.student(), sheet.name(), copy.front().homework(), answers);
    }

    private static JsonElement valueOf(Blank blank, String typed) {
        OptionalDouble number = blank instanceof Blank.OfNumber ? Numbers.parseAnswer(typed) : OptionalDouble.empty();
        if (number.isPresent()) {
            return new JsonPrimitive(number.getAsDouble());
        }
        return blank instanceof Blank.OfGoal ? GoalAnswer.parse(typed) : new JsonPrimitive(typed);
    }

    public String json() {
        JsonObject file = new JsonObject();
        file.addProperty("format", FORMAT);
        file.addProperty("student", student);
        file.addProperty("name", name);
        file.addProperty("homework", homework);
        file.add("answers", GSON.toJsonTree(answers));
        return GSON.toJson(file) + "\n";
    }

    static HandIn read(Source source) {
        if (!source.exists()) {
            throw source.missing(new BadInput(source.name(), Text.of("grading.noFile")));
        }
        JsonObject file = parse(source.text(MOST_MEGABYTES), source);
        String format = textOf(file.get("format"));
        if (!format.matches(FORMAT + "(\\.0)?")) {
            throw new BadInput(
                    source.name(),
                    format.matches("\\d{1,9}") && Integer.parseInt(format) > FORMAT
                            ? Text.of("grading.newerFormat", format, FORMAT)
                            : Text.of("grading.noFormat", FORMAT));
        }
        String student = textOf(file.get("student"));
        if (new StudentId(student).text().isEmpty() || !(file.get("answers") instanceof JsonObject given)) {
            throw new BadInput(source.name(), Text.of("grading.noStudent"));
        }
        Map<String, JsonElement> answers = new LinkedHashMap<>();
        given.asMap().forEach((task, answer) -> answers.put(task.toLowerCase(Locale.ROOT), answer));
        return new HandIn(student, textOf(file.get("name")), textOf(file.get("homework")), answers);
    }

    /** Whose a damaged file is, as far as its first lines say. It has no answers. */
    static HandIn salvage(Source source) {
        try {
            String head =
                    source.exists() ? new String(source.head(4 * LONGEST_NAME + 200), StandardCharsets.UTF_8) : "";
            return new HandIn(field("student", head), field("name", head), Map.of());
        } catch (BadInput unreadable) {
            return new HandIn("", "", Map.of());
        }
    }

    private static String field(String key, String text) {
        Matcher value =
                Pattern.compile("\"" + key + "\"\\s*:\\s*\"([^\"\\\\\\n]*)\"").matcher(text);
        return value.find() ? value.group(1) : "";
    }

    private static JsonObject parse(String text, Source source) {
        try {
            if (JsonParser.parseString(text) instanceof JsonObject object) {
                return object;
            }
            throw new BadInput(source.name(), text.isBlank() ? Text.of("grading.empty") : Text.of("grading.notHandIn"));
        } catch (JsonParseException broken) {
            Matcher line = Pattern.compile("at line (\\d{1,9})").matcher(String.valueOf(broken.getMessage()));
            boolean isCut = text.stripLeading().startsWith("{")
                    && (broken.getCause() instanceof EOFException
                            || !text.stripTrailing().endsWith("}"));
            throw new BadInput(
                    source.name(),
                    line.find() ? Integer.parseInt(line.group(1)) : 0,
                    isCut ? Text.of("grading.cutOff") : Text.of("grading.damaged"));
        }
    }

    private static String textOf(@Nullable JsonElement value) {
        return value instanceof JsonPrimitive single
                ? shortened(single.getAsString().strip(), LONGEST_NAME)
                : "";
    }

    /** So that no file can flood a table. */
    static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }
}
