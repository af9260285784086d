package shadowlab.homework;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.analysis.Readouts;
import shadowlab.error.BadInput;
import shadowlab.glsl.BadExpression;
import shadowlab.lesson.Assignment;
import shadowlab.lesson.Exercise;
import shadowlab.lesson.ExerciseJudge;
import shadowlab.lesson.Goal;
import shadowlab.lesson.Numeric;
import shadowlab.lesson.Question;
import shadowlab.lesson.StudentId;
import shadowlab.lesson.Task;
import shadowlab.lesson.shader.ShaderJudge;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.lesson.shader.Trial;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.Reading;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** Marks the answers to one task, with the same judges as the lessons use. */
final class Marker {
    /** For all of a shader's scenes. A right one takes about one second. */
    private static final int MOST_SECONDS = 20;

    private static final int LONGEST_SHOWN = 80;

    private final Assignment.Item item;
    private final Duration patience;

    /** It keeps the right answer's pictures. */
    private final Optional<ShaderJudge> shaderJudge;

    /** Many students hand in the same text. */
    private final Map<String, Mark> ofCode = new HashMap<>();

    Marker(Assignment.Item item) {
        this(item, Duration.ofSeconds(MOST_SECONDS));
    }

    Marker(Assignment.Item item, Duration patience) {
        this.item = item;
        this.patience = patience;
        shaderJudge = item.scored().task() instanceof ShaderTask shader
                ? Optional.of(new ShaderJudge(shader))
                : Optional.empty();
    }

    Mark mark(HandIn handIn) {
        JsonElement answer = handIn.answers().getOrDefault(item.name().toLowerCase(Locale.ROOT), JsonNull.INSTANCE);
        if (answer.isJsonNull()
                || (answer instanceof JsonPrimitive single
                        && single.getAsString().isBlank())) {
            return new Mark.Unanswered();
        }
        try {
            return mark(answer, new StudentId(handIn.student()));
        } catch (BadAnswer bad) {
            return new Mark.Unusable(String.valueOf(bad.getMessage()));
        } catch (OutOfMemoryError | StackOverflowError tooLarge) {
            return new Mark.Unusable(Text.of("grading.memory"));
        }
    }

    private Mark mark(JsonElement answer, StudentId student) {
        Task task = item.scored().task();
        if (task instanceof Goal goal) {
            return goal(goal, answer);
        }
        if (!(answer instanceof JsonPrimitive single)) {
            throw new BadAnswer(Text.of("grading.notSingle"));
        }
        String text = single.getAsString();
        if (task instanceof Question question) {
            return choice(question, text.strip());
        }
        if (task instanceof Numeric numeric) {
            return number(student.problemOf(numeric, item.name()), text);
        }
        return ofCode.computeIfAbsent(
                text, same -> task instanceof Exercise exercise ? line(exercise, text) : shader(text));
    }

    /** By the letter that the window writes; or else by its id or its words. */
    private static Mark choice(Question question, String picked) {
        List<Question.Choice> choices = question.choices();
        int index = Stream.<IntPredicate>of(
                        i -> Question.letter(i).equals(picked),
                        i -> choices.get(i).id().equalsIgnoreCase("#" + picked),
                        i -> Question.letter(i).equalsIgnoreCase(picked),
                        i -> choices.get(i).original().equalsIgnoreCase(picked))
                .flatMapToInt(way -> IntStream.range(0, choices.size()).filter(way))
                .findFirst()
                .orElseThrow(
                        () -> new BadAnswer(Text.of("grading.notChoice", HandIn.shortened(picked, LONGEST_SHOWN))));
        return choices.get(index).right()
                ? new Mark.Right()
                : new Mark.Wrong(Question.letter(index) + ". "
                        + choices.get(index).text().plainText());
    }

    /** Each student has other numbers, so a wrong one is told by what it is: such as another of the scene's readouts. */
    private static Mark number(Numeric.Problem problem, String typed) {
        double value = Numbers.parseAnswer(typed)
                .orElseThrow(() -> new BadAnswer(Text.of("grading.notNumber", HandIn.shortened(typed, LONGEST_SHOWN))));
        if (problem.accepts(value)) {
            return new Mark.Right();
        }
        return new Mark.Wrong(problem.slipIn(value)
                .map(slip -> Text.of("marks.slip." + slip))
                .or(() -> Stream.concat(
                                problem.given().keySet().stream().flatMap(name -> Readouts.find(name).stream()),
                                Readouts.ALL.stream())
                        .filter(readout -> readout.size() == 1
                                && !readout.isCostly()
                                && readout.read(problem.scene()) instanceof Reading.Scalar scalar
                                && scalar.unit() != Unit.COUNT
                                && scalar.value() != 0
                                && Math.abs(scalar.value() - value)
                                        <= Math.min(problem.within().around(scalar.value()), 0.006))
                        .findFirst()
                        .map(readout -> Text.of("marks.slip.other", readout.name())))
                .orElseGet(() -> Numbers.withoutTrailingZeros(Numbers.fixed(value, 4))));
    }

    private Mark goal(Goal goal, JsonElement answer) {
        if (!(answer instanceof JsonObject parameters)) {
            throw new BadAnswer(Text.of("grading.notParameters"));
        }
        if (goal.isMetBy(GoalAnswer.sceneOf(parameters, item.step()))) {
            return new Mark.Right();
        }
        String words = GoalAnswer.describe(parameters, item.step());
        return new Mark.Wrong(words.isEmpty() ? Text.of("homework.unchanged") : words);
    }

    private Mark line(Exercise exercise, String text) {
        try {
            Scene start = item.step().start();
            return new ExerciseJudge(exercise, start)
                            .counterexample(exercise.compile(text), start)
                            .isEmpty()
                    ? new Mark.Right()
                    : new Mark.Wrong(HandIn.shortened(text.strip(), LONGEST_SHOWN));
        } catch (BadExpression bad) {
            return new Mark.Unusable(bad.text());
        }
    }

    /** Several mistakes may give the same pictures, such as none of a shadow. */
    private static String nameOf(List<Trial.Mistake> mistakes) {
        List<String> names =
                mistakes.stream().map(Trial.Mistake::name).distinct().toList();
        if (names.size() > 1) {
            return Text.of("marks.slip.several", String.join(Text.of("join.remarks"), names));
        }
        return names.isEmpty() ? Text.of("marks.slip.picture") : names.get(0);
    }

    private Mark shader(String text) {
        long deadline = System.nanoTime() + patience.toNanos();
        Thread grader = Thread.currentThread();
        try {
            return shaderJudge
                    .orElseThrow()
                    .judge(
                            text.replaceAll("\r\n?", "\n"),
                            () -> System.nanoTime() - deadline > 0 || grader.isInterrupted())
                    .<Mark>map(failure -> new Mark.Wrong(nameOf(failure.mistakes())))
                    .orElseGet(Mark.Right::new);
        } catch (BadInput bad) {
            BadInput.Problem first = bad.problems().get(0);
            String cause = HandIn.shortened(first.cause(), 3 * LONGEST_SHOWN);
            return new Mark.Unusable(first.line() > 0 ? Text.of("grading.atLine", first.line(), cause) : cause);
        } catch (CancellationException late) {
            return new Mark.Unusable(Text.of("grading.stopped", patience.toSeconds()));
        }
    }
}
