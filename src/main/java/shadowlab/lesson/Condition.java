package shadowlab.lesson;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadowlab.analysis.Readouts;
import shadowlab.presentation.ValueFormatter;
import shadowlab.registry.Parameters;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.text.Text;

/** One thing that a goal asks of a readout. */
public sealed interface Condition {
    Readout readout();

    boolean accepts(Reading reading);

    /** Tells the learner how far off a reading is that has a value, but is not accepted. */
    String shortfall(Reading reading);

    /** Each of the readout's numbers is within a distance of the one that is wanted. */
    record Near(Readout readout, List<Double> wanted, double within) implements Condition {
        @Override
        public boolean accepts(Reading reading) {
            // A value just on the limit counts, whichever way rounding took it.
            return IntStream.range(0, wanted.size()).allMatch(i -> Math.abs(excess(reading, i)) <= within + 1e-9);
        }

        @Override
        public String shortfall(Reading reading) {
            int worst = IntStream.range(0, wanted.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(excess(reading, i))))
                    .orElseThrow();
            double excess = excess(reading, worst);
            Unit unit = reading instanceof Reading.Scalar scalar ? scalar.unit() : Unit.LENGTH;
            String key = (wanted.size() > 1 ? "goal.part." : "goal.") + (excess > 0 ? "high" : "low");
            return Text.of(
                    key,
                    nameOf(readout),
                    ValueFormatter.plain(reading),
                    unit.format(Math.abs(excess)),
                    Text.orElse("goal.ordinal." + (worst + 1), String.valueOf(worst + 1)));
        }

        private double excess(Reading reading, int index) {
            double value =
                    reading instanceof Reading.Tuple tuple ? tuple.values().get(index) : reading.numberOrNaN();
            return value - wanted.get(index);
        }
    }

    /** A number is above a limit, or below it. The limit is not told, since finding it may be the task. */
    record Bound(Readout readout, boolean above, double limit) implements Condition {
        @Override
        public boolean accepts(Reading reading) {
            return above ? reading.numberOrNaN() > limit : reading.numberOrNaN() < limit;
        }

        @Override
        public String shortfall(Reading reading) {
            String key = above ? "goal.raise" : "goal.lower";
            String own = key + "." + readout.name();
            return Text.of(Text.bundle().containsKey(own) ? own : key, nameOf(readout), ValueFormatter.plain(reading));
        }
    }

    record Is(Readout readout, String keyword) implements Condition {
        @Override
        public boolean accepts(Reading reading) {
            return reading.equals(new Reading.Word(keyword));
        }

        @Override
        public String shortfall(Reading reading) {
            String word = reading instanceof Reading.Word now ? now.keyword() : "";
            if (Parameters.find(readout.name()).isEmpty()) {
                return Text.orElse(
                        "goal.still." + readout.name() + "." + word,
                        Text.of("goal.word", nameOf(readout), ValueFormatter.plain(reading)));
            }
            return Readout.TRUTHS.contains(word)
                    ? Text.of("goal.switch." + word, nameOf(readout))
                    : Text.of("goal.word", nameOf(readout), ChoiceParameter.optionLabel(word));
        }
    }

    /** Nothing if it holds. */
    default Optional<String> shortfallIn(Scene scene) {
        Reading reading = readout().read(scene);
        if (accepts(reading)) {
            return Optional.empty();
        }
        return Optional.of(
                reading instanceof Reading.Undefined
                        ? Text.of("goal.undefined", nameOf(readout()))
                        : shortfall(reading));
    }

    /** A pixel is one that the learner picks, from wherever they like. */
    default boolean measuresWholePicture() {
        return Readouts.isMeasured(readout().name()) && !readout().name().startsWith("pixel");
    }

    /** As the subject of a sentence. A symbol, such as d, needs no other name. */
    static String nameOf(Readout readout) {
        String name = readout.name();
        return Text.orElse(
                "goal.name." + name,
                Parameters.find(name)
                        .map(it -> Text.of("goal.control", it.label()))
                        .orElse(name));
    }
}
