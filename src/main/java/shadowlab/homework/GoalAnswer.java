package shadowlab.homework;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.drawing.AltText;
import shadowlab.geometry.Vec3;
import shadowlab.io.Limits;
import shadowlab.lesson.Step;
import shadowlab.registry.Conflicts;
import shadowlab.registry.Parameters;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Constraint;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.PictureParameter;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.scene.parameter.VectorParameter;
import shadowlab.technique.Readout;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** The answer to a goal: the parameters that a student has changed, as a JSON object. */
public final class GoalAnswer {
    private static final int MOST_PARAMETERS = 200;

    private GoalAnswer() {}

    /** Those that the step lets a student change, as far as they are needed to make this scene from its start. */
    public static JsonObject of(Step step, Scene scene) {
        JsonObject answer = new JsonObject();
        Scene rebuilt = step.start();
        for (Parameter<?> control : controlsOf(step, scene)) {
            if (control.existsIn(rebuilt) && differs(control.get(scene), control.get(rebuilt))) {
                JsonPrimitive value = control.get(scene) instanceof Double number
                        ? new JsonPrimitive(new BigDecimal(Numbers.exact(number)))
                        : new JsonPrimitive(control.get(scene).toString());
                answer.add(control.name(), value);
                rebuilt = set(control, value, rebuilt).orElse(rebuilt);
            }
        }
        return answer;
    }

    /** What was stored. If that has been damaged, nothing is changed. */
    public static JsonObject parse(String stored) {
        try {
            return JsonParser.parseString(stored) instanceof JsonObject object ? object : new JsonObject();
        } catch (JsonParseException damaged) {
            return new JsonObject();
        }
    }

    /** The scene that an answer stands for. It throws if no student could have made that in the step. */
    public static Scene sceneOf(JsonObject answer, Step step) {
        if (answer.size() > MOST_PARAMETERS) {
            throw new BadAnswer(Limits.exceeded(MOST_PARAMETERS, "parameters"));
        }
        Scene scene = step.start();
        for (Map.Entry<String, JsonElement> entry : answer.entrySet()) {
            Scene before = scene;
            String name = HandIn.shortened(entry.getKey(), 60);
            Parameter<?> parameter = Parameters.find(name)
                    .filter(it -> it.existsIn(before) && isAllowed(it, step))
                    .orElseThrow(() -> new BadAnswer(Text.of("grading.notAllowed", name)));
            scene = set(parameter, entry.getValue(), before)
                    .orElseThrow(() -> new BadAnswer(Text.of("grading.badValue", name)));
        }
        Conflicts.in(scene).ifPresent(conflict -> {
            throw new BadAnswer(conflict.cause());
        });
        return scene;
    }

    /** In words, without the point of view. */
    public static String describe(JsonObject answer, Step step) {
        Scene scene = sceneOf(answer, step);
        return answer.keySet().stream()
                .flatMap(name -> Parameters.find(name).stream())
                .flatMap(it -> it.controls().stream())
                .filter(it -> step.presentation().editable().allows(it) && it.existsIn(scene))
                .map(it -> Text.of("phrase.named", it.label(), AltText.valueOf(it, scene)))
                .collect(Collectors.joining(Text.of("join.remarks")));
    }

    /** The step's own controls come first, since other parameters may only restate them. The probe is last, since objects carry it. */
    private static List<Parameter<?>> controlsOf(Step step, Scene scene) {
        return Stream.concat(
                        step.presentation().controls().stream(),
                        Parameters.in(scene).<Parameter<?>>flatMap(it -> it.controls().stream()))
                .filter(it -> it.existsIn(scene) && isAllowed(it, step))
                .sorted(Comparator.comparing(it -> it.name().startsWith("probe")))
                .toList();
    }

    private static boolean isAllowed(Parameter<?> parameter, Step step) {
        EditableParameters editable = step.presentation().editable();
        return editable.allows(parameter)
                || (editable.allowsOrbit() && parameter.name().matches("camera\\.(position|target)\\.[xyz]"));
    }

    private static boolean differs(Object one, Object other) {
        return (one instanceof Double a && other instanceof Double b) ? Math.abs(a - b) > 1e-9 : !one.equals(other);
    }

    private static Optional<Scene> set(Parameter<?> parameter, JsonElement value, Scene scene) {
        if (parameter instanceof VectorParameter vector && value instanceof JsonArray list && list.size() == 3) {
            List<Double> numbers = Lists.generate(3, i -> numberIn(list.get(i)));
            Vec3 to = new Vec3(numbers.get(0), numbers.get(1), numbers.get(2));
            return to.length() <= Constraint.LARGEST && !(vector.isDirection() && to.length() == 0)
                    ? Optional.of(vector.set(scene, to))
                    : Optional.empty();
        }
        if (parameter instanceof NumberParameter number) {
            return Optional.of(numberIn(value))
                    .filter(to -> number.constraint().complaint(to).isEmpty())
                    .map(to -> number.set(scene, to));
        }
        String word = value instanceof JsonPrimitive single ? single.getAsString() : "";
        if (parameter instanceof SwitchParameter toggle && Readout.TRUTHS.contains(word)) {
            return Optional.of(toggle.set(scene, Boolean.parseBoolean(word)));
        }
        // Only by a built-in name, so that no hand-in can make the grader open a file.
        if (parameter instanceof PictureParameter picture
                && picture.builtIn().names().contains(word)) {
            return Optional.of(picture.set(scene, picture.builtIn().get(word)));
        }
        return parameter instanceof ChoiceParameter choice && choice.options().contains(word)
                ? Optional.of(choice.set(scene, word))
                : Optional.empty();
    }

    /** NaN for anything but a number. */
    static double numberIn(JsonElement value) {
        return value instanceof JsonPrimitive single
                ? Numbers.parseAnswer(single.getAsString()).orElse(Double.NaN)
                : Double.NaN;
    }
}
