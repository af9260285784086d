package shadowlab.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import shadowlab.asset.AssetOrigin;
import shadowlab.collections.Lists;
import shadowlab.effect.Edit;
import shadowlab.error.ErrorCollector;
import shadowlab.io.scene.Edits;
import shadowlab.io.yaml.Yaml;

/** Reads the tasks that {@link StudentCopy} writes. The homework is the name in the copy's front matter. */
record BlankReader(StepNameResolver names, String homework) {

    Blank read(Yaml block) {
        // By no path, so that a student's answers are still there when the file is moved or downloaded again.
        String id = AnswerSheet.prefixOf(homework) + ProgressIds.checked(block.get("id"));
        return switch (block.key()) {
            case "numeric" ->
                new Blank.OfNumber(new NumericReader(names)
                        .read(keys(block, "unknown", "within", "vary"), id, block.get("unknown")));
            case "goal" -> new Blank.OfGoal(id, ask(keys(block)));
            case "exercise" ->
                new Blank.OfLine(new ExerciseReader(names).read(keys(block, "inputs", "match", "start"), id));
            case "shader" -> new Blank.OfShader(id, ask(keys(block, "file", "start")), edit(block, id));
            default ->
                new Blank.OfChoice(
                        id,
                        ask(keys(block, "choices")),
                        ErrorCollector.each(block.get("choices").items(), it -> ProseReader.of(it, names)));
        };
    }

    private static Yaml keys(Yaml block, String... own) {
        return block.withKeys(
                Lists.concat(List.of("id", "ask", "points"), List.of(own)).toArray(String[]::new));
    }

    private Prose ask(Yaml block) {
        return ProseReader.of(block.get("ask"), names);
    }

    private Edit edit(Yaml block, String id) {
        String start =
                block.itemsOf("start").stream().map(line -> line.text() + "\n").collect(Collectors.joining());
        return Edits.of(
                new Edit.Document(
                        id,
                        Optional.empty(),
                        AssetOrigin.builtIn(block.get("file").text()),
                        start,
                        Edit.Role.EXERCISE),
                names.scene().technique());
    }
}
