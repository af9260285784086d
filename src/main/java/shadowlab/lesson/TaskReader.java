package shadowlab.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import shadowlab.error.ErrorCollector;
import shadowlab.io.scene.SettingsReader;
import shadowlab.io.yaml.Yaml;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.technique.Readout;
import shadowlab.text.Language;
import shadowlab.text.Text;

/** Reads a step's tasks: questions and goals by itself, and the rest through their own readers. */
record TaskReader(StepNameResolver names, ProgressIds ids, ProgressIds.Name step) {

    /** The block's key is its kind. */
    Task read(Yaml block) {
        return switch (block.key()) {
            case "question" -> question(block);
            case "hunt" -> hunt(block);
            case "goal" -> goal(block);
            case "numeric" -> new NumericReader(names).read(block, ids, step);
            case "exercise" -> new ExerciseReader(names).read(block, ids, step);
            default -> new ShaderTaskReader(block, names).read(ids, step);
        };
    }

    private Question question(Yaml block) {
        block.withKeys("id", "ask", "choices", "points");
        Prose ask = prose(block.get("ask"));
        List<Yaml> items = block.get("choices").items();
        ErrorCollector.each(items, item -> item.withKeys("id", "text", "right", "why"));
        List<Yaml> right = items.stream().filter(TaskReader::isRight).toList();
        if (items.size() < 2 || right.size() != 1) {
            throw block.get("choices").error(Text.of("task.choices"));
        }
        ProgressIds.Name name =
                questionName(block, ProseReader.original(right.get(0).get("text"), names));
        return new Question(name.stored(), ask, ErrorCollector.each(items, item -> choice(item, name)));
    }

    /** A question whose choices are faults. Each wrong one is answered with how it would have looked. */
    private Question hunt(Yaml block) {
        block.withKeys("id", "ask", "fault", "suspects", "why", "points");
        Fault hidden = Faults.named(block.get("fault"));
        List<Fault> suspects = block.get("suspects").items().stream()
                .map(Faults::named)
                .distinct()
                .toList();
        if (suspects.size() < 2 || !suspects.contains(hidden)) {
            throw block.get("suspects").wrong(Text.of("task.suspects"));
        }
        Prose why = block.find("why").map(this::prose).orElseGet(() -> Prose.plain(hidden.seen()));
        Prose ask = block.find("ask").map(this::prose).orElseGet(() -> Prose.plain(Text.of("hunt.ask")));
        ProgressIds.Name name = questionName(block, hidden.originalCause());
        return new Question(
                name.stored(),
                ask,
                suspects.stream()
                        .map(suspect -> new Question.Choice(
                                ProgressIds.lastPart(
                                        ids.within(name, Optional.of(suspect.id()), suspect.originalCause())
                                                .stored()),
                                Prose.plain(suspect.cause()),
                                suspect.originalCause(),
                                suspect.equals(hidden),
                                suspect.equals(hidden) ? why : Prose.plain(Text.of("hunt.wrong", suspect.seen())),
                                Optional.of(suspect)))
                        .toList());
    }

    /** With no id, one whose right answer has been changed is another question. */
    private ProgressIds.Name questionName(Yaml block, String rightAnswer) {
        String ask = block.find("ask")
                .map(it -> ProseReader.original(it, names))
                .orElseGet(() -> Text.in(Language.ENGLISH, "hunt.ask"));
        return ids.within(step, block, ask, ProgressIds.digest(rightAnswer));
    }

    private static boolean isRight(Yaml choice) {
        return choice.find("right").map(Yaml::truth).orElse(false);
    }

    private Question.Choice choice(Yaml item, ProgressIds.Name question) {
        Prose text = prose(item.get("text"));
        String original = ProseReader.original(item.get("text"), names);
        String id = ProgressIds.lastPart(ids.within(question, item, original).stored());
        return new Question.Choice(
                id, text, original, isRight(item), ProseReader.under("why", item, names), Optional.empty());
    }

    private Goal goal(Yaml block) {
        ErrorCollector problems = new ErrorCollector();
        problems.check(() -> block.withKeys("id", "ask", "reach", "hint", "unmet", "why", "solution", "points"));
        Map<String, Prose> words = new HashMap<>();
        Stream.of("ask", "hint", "unmet", "why")
                .forEach(key -> problems.check(() -> words.put(key, ProseReader.under(key, block, names))));
        List<Condition> conditions =
                problems.attemptEach(problems.require(() -> block.get("reach").entries()), this::conditions).stream()
                        .flatMap(List::stream)
                        .toList();
        List<ParameterValue<?>> solution =
                problems.require(() -> SettingsReader.readAll(block.get("solution"), names.scene()));
        problems.throwIfAny();
        return new Goal(
                ids.within(
                                step,
                                block,
                                block.get("ask").text(),
                                block.get("reach").toString())
                        .stored(),
                words.getOrDefault("ask", Prose.EMPTY),
                conditions,
                words.getOrDefault("hint", Prose.EMPTY),
                words.getOrDefault("unmet", Prose.EMPTY),
                words.getOrDefault("why", Prose.EMPTY),
                solution,
                Optional.of(names.scene().camera())
                        .filter(ParameterValue.applyAll(solution, names.scene()).camera()::equals),
                block.get("solution").place());
    }

    private List<Condition> conditions(Yaml entry) {
        Readout readout = names.readout(entry.key(), entry.place());
        if (readout.size() == 0) {
            return List.of(new Condition.Is(readout, entry.oneOf("value", readout.words())));
        }
        if (!entry.isMap()
                || entry.withKeys("near", "within", "above", "below").entries().isEmpty()) {
            throw entry.wrong(Text.of("task.noCondition"));
        }
        List<Condition> conditions = new ArrayList<>();
        if (entry.find("near").isPresent() || entry.find("within").isPresent()) {
            Yaml near = entry.get("near");
            List<Double> wanted = readout.size() == 1 ? List.of(near.number()) : near.numbers(readout.size());
            conditions.add(
                    new Condition.Near(readout, wanted, entry.get("within").number()));
        }
        entry.entries().stream()
                .filter(it -> it.hasKey("above") || it.hasKey("below"))
                .forEach(bound -> conditions.add(bound(bound, readout)));
        return conditions;
    }

    private static Condition bound(Yaml bound, Readout readout) {
        if (readout.size() > 1) {
            throw bound.wrong(Text.of("task.boundOfVector", readout.name()));
        }
        return new Condition.Bound(readout, bound.hasKey("above"), bound.number());
    }

    private Prose prose(Yaml value) {
        return ProseReader.of(value, names);
    }
}
