package shadowlab.lesson;

import java.util.List;
import java.util.stream.Stream;
import shadowlab.glsl.BadExpression;
import shadowlab.glsl.Expression;
import shadowlab.io.scene.SettingsReader;
import shadowlab.io.yaml.Yaml;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.Readout;
import shadowlab.text.Text;

/** Reads an {@code exercise} block. */
record ExerciseReader(StepNameResolver names) {
    Exercise read(Yaml block, ProgressIds ids, ProgressIds.Name step) {
        block.withKeys("id", "ask", "inputs", "match", "start", "answer", "vary", "hint", "why", "points")
                .get("answer")
                .text();
        return read(
                block,
                ids.within(
                                step,
                                block,
                                block.get("ask").text(),
                                result(block).readout().name())
                        .stored());
    }

    Exercise read(Yaml block, String id) {
        Exercise.NamedReadout result = result(block);
        int size = result.readout().size();
        String zero = size == 1 ? "0.0" : Expression.typeFor(size) + "(0.0)";
        Exercise exercise = new Exercise(
                id,
                ProseReader.of(block.get("ask"), names),
                named(block.get("inputs")),
                result,
                block.find("start").map(Yaml::text).orElse(zero),
                block.find("answer").map(Yaml::text).orElse(""),
                varied(block),
                ProseReader.under("hint", block, names),
                ProseReader.under("why", block, names),
                block.find("answer").orElse(block).place());
        // Tests check the course's own lines, so that opening it need not wait for the compiler.
        Stream.of("start", "answer")
                .filter(key -> block.place().source().file().isPresent())
                .flatMap(key -> block.find(key).stream())
                .forEach(line -> requireSound(line, exercise));
        return exercise;
    }

    private Exercise.NamedReadout result(Yaml block) {
        List<Exercise.NamedReadout> match = named(block.get("match"));
        if (match.size() != 1) {
            throw block.get("match").wrong(Text.of("task.oneReadout"));
        }
        return match.get(0);
    }

    /** From a readout, a list of them, or a map that gives them other names. */
    private List<Exercise.NamedReadout> named(Yaml entry) {
        return entry.isMap()
                ? entry.entries().stream().map(item -> named(item.key(), item)).toList()
                : (entry.hasKey("match") ? List.of(entry) : entry.items())
                        .stream().map(item -> named(item.text(), item)).toList();
    }

    private Exercise.NamedReadout named(String name, Yaml item) {
        Readout readout = names.readout(item.text(), item.place());
        if (readout.size() < 1 || readout.size() > 4) {
            throw item.error(Text.of("task.notVector", readout.name()));
        }
        if (!name.matches("[A-Za-z_]\\w*")) {
            throw item.error(Text.of("task.badVariable", name, readout.name()));
        }
        return new Exercise.NamedReadout(name, readout);
    }

    /** By default, the probe and the sun over the whole of their sliders. */
    private List<NumberParameter> varied(Yaml block) {
        if (block.find("vary").isEmpty()) {
            return Stream.of("probe.x", "probe.y", "probe.z", "light.elevation", "light.azimuth")
                    .map(name -> SettingsReader.numberParameter(name, names.scene(), block.place()))
                    .toList();
        }
        return Variation.read(block.get("vary"), names.scene());
    }

    private static void requireSound(Yaml line, Exercise exercise) {
        try {
            exercise.compile(line.text());
        } catch (BadExpression bad) {
            throw line.error(Text.of("task.badLine", line.key(), bad.text()));
        }
    }
}
