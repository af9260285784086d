package shadowlab.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import shadowlab.error.ErrorCollector;
import shadowlab.io.yaml.Yaml;
import shadowlab.technique.Readout;
import shadowlab.text.Numbers;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Reads a {@code numeric} block. */
record NumericReader(StepNameResolver names) {
    private static final Numeric.Tolerance USUAL = new Numeric.Tolerance(0.01, true);

    Numeric read(Yaml block, ProgressIds ids, ProgressIds.Name step) {
        block.withKeys("id", "ask", "answer", "within", "vary", "points", "hint", "why");
        return read(
                block,
                ids.within(
                                step,
                                block,
                                block.get("ask").text(),
                                block.get("answer").text())
                        .stored(),
                block.get("answer"));
    }

    Numeric read(Yaml block, String id, Yaml readout) {
        ErrorCollector problems = new ErrorCollector();
        Optional<Readout> answer = problems.attempt(() -> singleNumber(readout));
        Optional<Numeric.Tolerance> within = problems.attempt(
                () -> block.find("within").map(NumericReader::tolerance).orElse(USUAL));
        Optional<List<VariedNumber>> varied =
                problems.attempt(() -> block.find("vary").map(this::varied).orElse(List.of()));
        problems.check(() -> block.get("ask"));
        List<Prose> words =
                problems.attemptEach(List.of("ask", "hint", "why"), key -> ProseReader.under(key, block, names));
        problems.throwIfAny();
        return new Numeric(
                id,
                words.get(0),
                answer.orElseThrow(),
                within.orElseThrow(),
                varied.orElseThrow(),
                names.scene(),
                words.get(1),
                words.get(2));
    }

    private Readout singleNumber(Yaml name) {
        if (Numbers.parseAnswer(name.text()).isPresent()) {
            throw name.wrong(Text.of("task.answerIsNumber"));
        }
        Readout readout = names.readout(name.text(), name.place());
        if (readout.size() != 1) {
            throw name.wrong(
                    Text.of(readout.parts().isEmpty() ? "task.notOneNumber" : "task.notOnePart", readout.name()));
        }
        return readout;
    }

    private static Numeric.Tolerance tolerance(Yaml within) {
        String text = Spelling.plain(within.text()).strip();
        boolean isShare = text.endsWith("%");
        double amount = isShare ? Numbers.parse(text, Set.of("%")).orElse(-1) / 100 : within.number();
        if (amount < 0) {
            throw within.wrong(Text.of("task.within"));
        }
        return new Numeric.Tolerance(amount, isShare);
    }

    private List<VariedNumber> varied(Yaml ranges) {
        List<VariedNumber> varied = Variation.read(ranges, names.scene()).stream()
                .map(VariedNumber::over)
                .toList();
        for (VariedNumber number : varied) {
            if (number.count() < 1) {
                throw ranges.error(
                        Text.of("task.narrowRange", number.parameter().name()));
            }
        }
        return varied;
    }
}
