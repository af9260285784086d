package shadowlab.lesson;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.effect.Edit;
import shadowlab.registry.Conflicts;
import shadowlab.scene.Scene;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/**
 * A sum to do by hand. Its answer is a readout, in a scene whose numbers may differ each time.
 *
 * @param start the step's own scene
 */
public record Numeric(
        String id,
        Prose ask,
        Readout answer,
        Tolerance within,
        List<VariedNumber> varied,
        Scene start,
        Prose hint,
        Prose why)
        implements Task {

    /** How many draws may lead to an impossible scene, or to no answer, before the start's own numbers are used. */
    private static final int ATTEMPTS = 200;

    private static final int SAMPLES = 3;

    /** An amount, or a share of the answer. */
    public record Tolerance(double amount, boolean isShare) {
        public double around(double answer) {
            return isShare ? amount * Math.abs(answer) : amount;
        }

        /** For the learner. */
        public String inWords() {
            return amount == 0
                    ? Text.of("numeric.exactly")
                    : Text.of("numeric.within", Numbers.exact(isShare ? 100 * amount : amount) + (isShare ? "%" : ""));
        }
    }

    /** One set of numbers, by their parameters' names, and what follows from them. */
    public record Problem(Map<String, Double> given, Scene scene, double answer, Tolerance within) {

        /** A value just on the limit counts, whichever way rounding took it. */
        public boolean accepts(double value) {
            return Math.abs(value - answer) <= within.around(answer) + 1e-9;
        }

        /** Its scene, drawn with the code that another one is drawn with. */
        public Scene shownIn(Scene other) {
            Scene coded = scene.withLearnerCode(other.learnerCode());
            return Edit.in(other).map(edit -> edit.applyTo(coded)).orElse(coded);
        }

        /** What a wrong value suggests, as the end of a text's key. */
        public Optional<String> slipIn(double value) {
            if (accepts(-value)) {
                return Optional.of("sign");
            }
            return Optional.of("close").filter(slip -> Math.abs(value - answer) <= 3 * within.around(answer));
        }

        /** With enough decimals to be accepted. */
        public String writtenAnswer() {
            return IntStream.rangeClosed(2, 9)
                    .filter(decimals -> Math.pow(10, -decimals) <= within.around(answer) || decimals == 9)
                    .mapToObj(decimals -> Numbers.withoutTrailingZeros(Numbers.fixed(answer, decimals)))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** With the numbers that the step starts with. */
    public Problem first() {
        Map<String, Double> given = new LinkedHashMap<>();
        varied.forEach(it -> given.put(it.parameter().name(), it.parameter().get(start)));
        return problem(given, start);
    }

    /** The same for a seed on any machine. Homework depends on that, so the way of drawing must never change. */
    public Problem draw(String seed) {
        return tryToDraw(seed).orElseGet(this::first);
    }

    Optional<Problem> tryToDraw(String seed) {
        return IntStream.range(0, ATTEMPTS)
                .mapToObj(attempt -> attempt(seed + "\n" + attempt))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Problem> attempt(String seed) {
        Map<String, Double> given = new LinkedHashMap<>();
        Scene scene = start;
        for (VariedNumber number : varied) {
            double value = number.draw(seed);
            if (number.parameter().constraint().complaint(value).isPresent()) {
                return Optional.empty();
            }
            given.put(number.parameter().name(), value);
            scene = number.parameter().set(scene, value);
        }
        return Conflicts.in(scene).isPresent()
                ? Optional.empty()
                : Optional.of(problem(given, scene)).filter(it -> Double.isFinite(it.answer()));
    }

    private Problem problem(Map<String, Double> given, Scene scene) {
        return new Problem(
                Collections.unmodifiableMap(given), scene, answer.read(scene).numberOrNaN(), within);
    }

    /** Those of some readouts that hold the answer, or its negative, whatever the numbers: as {@code uv} holds {@code u}. */
    Stream<Readout> telltalesAmong(List<Readout> readouts) {
        List<Problem> samples = Lists.generate(SAMPLES, i -> draw("sample " + i));
        return readouts.stream().filter(readout -> samples.stream().allMatch(sample -> holdsAnswer(readout, sample)));
    }

    private static boolean holdsAnswer(Readout readout, Problem problem) {
        Reading reading = readout.read(problem.scene());
        List<Double> numbers = reading instanceof Reading.Tuple tuple ? tuple.values() : List.of(reading.numberOrNaN());
        return numbers.stream().anyMatch(number -> Math.abs(Math.abs(number) - Math.abs(problem.answer())) < 1e-6);
    }
}
