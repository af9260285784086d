package shadowlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import shadowlab.evaluate.Presentation;
import shadowlab.figure.formula.FormulaLine;
import shadowlab.files.Place;
import shadowlab.files.SceneReader;
import shadowlab.files.Yaml;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.text.Spelling;

/** Reads the blocks between one heading and the next. */
final class StepReader {
    private static final List<String> BLOCK_KINDS =
            List.of("step", "formula", "derivation", "question", "goal", "exercise", "hunt", "glsl");

    private final List<Node> blocks;
    private final Place start;

    /** The start is that of the document which the blocks come from. */
    StepReader(List<Node> blocks, Place start) {
        this.blocks = blocks;
        this.start = start;
    }

    /** The step block, which is empty if it is left out. */
    Yaml settings() {
        return single("step").map(this::yaml).orElseGet(() -> Yaml.parse("", "step", start));
    }

    Step read(Ids ids, Ids.Name id, String title, Scene lessonScene) {
        refuseUnknownBlocks();
        Yaml settings = settings();
        settings.withKeys(
                "id",
                "scene",
                "set",
                "panes",
                "show",
                "controls",
                "drag",
                "ranges",
                "options",
                "chart",
                "orbit",
                "spray");
        Optional<Yaml> hunt = single("hunt").map(this::yaml);
        StepNames names = new StepNames(scene(settings, hunt, lessonScene));
        Prose text = new ProseReader(names, start)
                .read(blocks.stream()
                        .filter(block -> !(block instanceof FencedCodeBlock))
                        .toList());
        TaskReader tasks = new TaskReader(names, ids, id);
        List<Question> questions = Stream.concat(
                        hunt.map(tasks::hunt).stream(),
                        fenced("question").map(this::yaml).map(tasks::question))
                .toList();
        List<Goal> goals = fenced("goal").map(this::yaml).map(tasks::goal).toList();
        Optional<Exercise> exercise = single("exercise").map(this::yaml).map(new ExerciseReader(names, ids, id)::read);
        Presentation presentation = presentation(
                settings,
                names,
                Stream.concat(
                                goals.stream().map(goal -> goal.solve(names.scene())),
                                exercise
                                        .map(it -> names.scene().withDraft(Optional.of(it.draft(it.answer()))))
                                        .stream())
                        .toList());
        if (hunt.isPresent()) {
            // The names of the switches would give the answer away.
            presentation = presentation.withPanes(presentation.panes().stream()
                    .filter(pane -> pane != PaneKind.CONTROLS)
                    .collect(Collectors.toSet()));
        }
        Scene first = names.scene().withDraft(exercise.map(it -> it.draft(it.start())));
        return new Step(id.stored(), title, text, questions, goals, exercise, first, presentation, names.formulas());
    }

    /** A hunt starts from its fault's own scene, unless the step has another. */
    private static Scene scene(Yaml settings, Optional<Yaml> hunt, Scene lessonScene) {
        Scene base = settings.find("scene")
                .map(LessonReader::scene)
                .or(() -> hunt.map(block -> Faults.named(block.get("fault")).broken()))
                .orElse(lessonScene);
        return settings.find("set")
                .map(changes -> new SceneReader().change(base, changes))
                .orElse(base);
    }

    private Presentation presentation(Yaml settings, StepNames names, List<Scene> solved) {
        Optional<FencedCodeBlock> formula = single("formula", "derivation");
        return new PresentationReader(settings, names)
                .read(
                        formula.map(block -> lines(block, names)).orElse(List.of()),
                        formula.filter(block -> kind(block).equals("derivation"))
                                .isPresent(),
                        single("glsl")
                                .map(block -> block.getLiteral().stripTrailing())
                                .orElse(""),
                        solved);
    }

    private void refuseUnknownBlocks() {
        for (Node node : blocks) {
            if (node instanceof FencedCodeBlock block && !BLOCK_KINDS.contains(kind(block))) {
                throw Markdown.placeOf(block, start).error(Spelling.unknown("kind of block", kind(block), BLOCK_KINDS));
            }
            if (node instanceof FencedCodeBlock block
                    && (block.getClosingFenceLength() == null
                            || block.getLiteral().contains("```"))) {
                throw Markdown.placeOf(block, start).error("this block is not closed by a line of ```");
            }
        }
    }

    /** A line that ends in one backslash goes on in the next. */
    private List<FormulaLine> lines(FencedCodeBlock block, StepNames names) {
        List<FormulaLine> lines = new ArrayList<>();
        Place place = firstLineOf(block);
        for (String line : block.getLiteral().split("(?<![^\\\\]\\\\)\n", -1)) {
            if (!line.isBlank()) {
                lines.add(names.formulaLine(line.replaceAll("(?<!\\\\)\\\\\n", " "), place));
            }
            place = place.plus(line.split("\n", -1).length);
        }
        return List.copyOf(lines);
    }

    private Stream<FencedCodeBlock> fenced(String... kinds) {
        return blocks.stream()
                .filter(FencedCodeBlock.class::isInstance)
                .map(FencedCodeBlock.class::cast)
                .filter(block -> List.of(kinds).contains(kind(block)));
    }

    private Optional<FencedCodeBlock> single(String... kinds) {
        List<FencedCodeBlock> found = fenced(kinds).toList();
        if (found.size() > 1) {
            throw Markdown.placeOf(found.get(1), start)
                    .error("a step has at most one " + String.join(" or ", kinds)
                            + " block; only a '## ' heading starts a new step");
        }
        return found.stream().findFirst();
    }

    private Yaml yaml(FencedCodeBlock block) {
        return Yaml.parse(block.getLiteral(), kind(block), firstLineOf(block));
    }

    private Place firstLineOf(FencedCodeBlock block) {
        return Markdown.placeOf(block, start).plus(1);
    }

    private static String kind(FencedCodeBlock block) {
        return block.getInfo().strip();
    }
}
