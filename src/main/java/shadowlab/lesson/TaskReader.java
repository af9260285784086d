package shadowlab.lesson;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import shadowlab.files.SettingsReader;
import shadowlab.files.Yaml;
import shadowlab.scene.parameter.Setting;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** Reads a step's questions and goals. */
final class TaskReader {
    private final StepNames names;

    TaskReader(StepNames names) {
        this.names = names;
    }

    Question question(Yaml block) {
        block.withKeys("ask", "choices");
        Prose ask = prose(block.get("ask"));
        List<Question.Choice> choices =
                block.get("choices").items().stream().map(this::choice).toList();
        if (choices.size() < 2
                || choices.stream().filter(Question.Choice::right).count() != 1) {
            throw block.get("choices")
                    .error("a question needs at least two choices, and exactly one with 'right: true'");
        }
        return new Question(ask, choices);
    }

    private Question.Choice choice(Yaml item) {
        item.withKeys("text", "right", "why");
        return new Question.Choice(
                prose(item.get("text")), item.find("right").map(Yaml::truth).orElse(false), optionalProse(item, "why"));
    }

    Goal goal(Yaml block) {
        block.withKeys("ask", "reach", "hint", "why", "solution");
        List<Goal.Condition> conditions =
                block.get("reach").entries().stream().map(this::condition).toList();
        List<Setting<?>> solution = block.get("solution").entries().stream()
                .flatMap(entry -> SettingsReader.read(entry, "", names.scene()).stream())
                .toList();
        return new Goal(
                prose(block.get("ask")),
                conditions,
                optionalProse(block, "hint"),
                optionalProse(block, "why"),
                solution,
                block.get("solution").place());
    }

    private Goal.Condition condition(Yaml entry) {
        Readout readout = names.readout(entry.key(), entry.place());
        if (readout.size() == 0) {
            Reading wanted = new Reading.Word(entry.oneOf("value", readout.words()));
            return new Goal.Condition(readout, wanted::equals);
        }
        if (!entry.isMap()
                || entry.withKeys("near", "within", "above", "below").entries().isEmpty()) {
            throw entry.wrong("needs {near: …, within: …}, {above: …} or {below: …}");
        }
        Predicate<Reading> test =
                entry.find("near").isPresent() || entry.find("within").isPresent()
                        ? nearness(entry, readout.size())
                        : reading -> true;
        for (Yaml bound : entry.entries().stream()
                .filter(it -> Set.of("above", "below").contains(it.key()))
                .toList()) {
            if (readout.size() > 1) {
                throw bound.wrong("needs a single number, such as " + readout.name() + ".y");
            }
            double limit = bound.number();
            test = test.and(reading ->
                    bound.key().equals("above") ? reading.numberOrNaN() > limit : reading.numberOrNaN() < limit);
        }
        return new Goal.Condition(readout, test);
    }

    private static Predicate<Reading> nearness(Yaml entry, int size) {
        List<Double> wanted = size == 1
                ? List.of(entry.get("near").number())
                : entry.get("near").numbers(size);
        // A value just on the limit counts, whichever way rounding took it.
        double within = entry.get("within").number() + 1e-9;
        return reading -> {
            List<Double> values = reading instanceof Reading.Tuple tuple
                    ? tuple.values()
                    : Collections.nCopies(size, reading.numberOrNaN());
            return IntStream.range(0, size).allMatch(i -> Math.abs(values.get(i) - wanted.get(i)) <= within);
        };
    }

    private Prose prose(Yaml value) {
        return ProseReader.of(value, names);
    }

    private Prose optionalProse(Yaml map, String key) {
        return map.find(key).map(this::prose).orElse(Prose.EMPTY);
    }
}
