package shadowlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import shadowlab.error.ErrorCollector;
import shadowlab.figure.formula.FormulaLine;
import shadowlab.io.SourceLine;
import shadowlab.io.scene.SceneReader;
import shadowlab.io.yaml.Yaml;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.presentation.Presentation;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.technique.PaneKind;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** Makes a step from its blocks. */
record StepReader(StepBlocks blocks) {
    /** The homework is the name that a students' copy has, and is otherwise empty. */
    Step read(ProgressIds ids, ProgressIds.Name id, Scene lessonScene, String homework) {
        ErrorCollector problems = new ErrorCollector();
        problems.attemptEach(
                blocks.fenced().toList(),
                block -> BlockKinds.requireSound(
                        block, Markdown.placeOf(block, blocks.words().start())));
        Yaml settings = problems.require(blocks::settings);
        String title = blocks.title();
        problems.check(() -> settings.withKeys(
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
                "spray",
                "play",
                "evidence"));
        Optional<Yaml> hunt = problems.require(() -> blocks.single("hunt").map(blocks::yaml));
        StepNameResolver names = new StepNameResolver(
                scene(settings, hunt, lessonScene, problems), blocks.words().translations());
        Prose text = problems.attempt(() -> blocks.text().read(names)).orElse(Prose.EMPTY);
        Prose notes = problems.attempt(() -> notes(names.scene())).orElse(Prose.EMPTY);
        Function<Yaml, Task> reader =
                homework.isEmpty() ? new TaskReader(names, ids, id)::read : new BlankReader(names, homework)::read;
        List<ScoredTask> tasks = tasks(reader, problems);
        Presentation presentation = presentation(settings, names, solved(tasks, names.scene()), problems);
        if (hunt.isPresent()) {
            // The names of the switches would give the answer away.
            presentation = presentation.withPanes(presentation.panes().stream()
                    .filter(pane -> pane != PaneKind.CONTROLS)
                    .collect(Collectors.toSet()));
        }
        Presentation shown = presentation;
        return new Step(
                id.stored(),
                title,
                blocks.originalTitle(),
                text,
                notes,
                tasks,
                first(tasks, names.scene(), hunt.isPresent()),
                presentation,
                evidence(settings, presentation, tasks),
                settings.find("play").flatMap(play -> played(play, shown, names.scene())),
                names.formulas());
    }

    private static Optional<NumberParameter> played(Yaml play, Presentation presentation, Scene scene) {
        return presentation.sliders(scene).stream()
                .filter(slider -> slider.name().equals(play.text()))
                .findFirst()
                .or(() -> Optional.of(SceneParameters.TIME).filter(time -> play.truth()));
    }

    private List<ScoredTask> tasks(Function<Yaml, Task> reader, ErrorCollector problems) {
        Stream.of("exercise", "shader").forEach(kind -> problems.check(() -> blocks.single(kind)));
        return problems.attemptEach(blocks.tasks(), fenced -> {
            Yaml block = blocks.task(fenced);
            return ScoredTask.of(reader.apply(block), block);
        });
    }

    /** With names of their own, so that they add no mark to what the class sees. */
    private Prose notes(Scene scene) {
        return blocks.single("notes")
                .map(blocks.words()::within)
                .map(notes -> ProseReader.of(
                        notes.text(),
                        notes.place(),
                        new StepNameResolver(scene, blocks.words().translations())))
                .orElse(Prose.EMPTY);
    }

    /** The scenes that its tasks lead to. */
    private static List<Scene> solved(List<ScoredTask> tasks, Scene start) {
        return tasks.stream()
                .map(ScoredTask::task)
                .flatMap(task -> {
                    if (task instanceof Exercise exercise) {
                        return Stream.of(start.withLearnerCode(Optional.of(exercise.unchecked(exercise.answer()))));
                    }
                    return task instanceof Goal goal ? Stream.of(goal.solve(start)) : Stream.empty();
                })
                .toList();
    }

    /** The scene, drawn with the code that the learner starts from. A hunt's editor opens only once its fault has been named. */
    private static Scene first(List<ScoredTask> tasks, Scene scene, boolean isHunt) {
        Scene first = scene;
        for (ScoredTask scored : tasks) {
            Task task = scored.task() instanceof Blank.OfLine line ? line.exercise() : scored.task();
            if (task instanceof Exercise exercise) {
                first = first.withLearnerCode(Optional.of(exercise.unchecked(exercise.start())));
            } else if (task instanceof ShaderTask shader && !isHunt) {
                return shader.edit().applyTo(scene);
            } else if (task instanceof Blank.OfShader shader) {
                return shader.edit().applyTo(scene);
            }
        }
        return first;
    }

    private static Set<String> evidence(Yaml settings, Presentation presentation, List<ScoredTask> tasks) {
        if (tasks.stream().noneMatch(it -> Set.of("question", "hunt").contains(it.kind()))
                && settings.find("evidence").isPresent()) {
            throw settings.get("evidence").wrong(Text.of("stepBlock.evidence"));
        }
        Set<String> shown = new TreeSet<>(presentation.layers());
        presentation.panes().stream()
                .filter(pane -> pane != PaneKind.VIEW)
                .map(Keyword::of)
                .forEach(shown::add);
        return Set.copyOf(ErrorCollector.each(
                settings.itemsOf("evidence"), item -> item.oneOf("pane-or-mark-of-this-step", shown)));
    }

    /** A hunt starts from its fault's own scene, unless the step has another. */
    private static Scene scene(Yaml settings, Optional<Yaml> hunt, Scene lessonScene, ErrorCollector problems) {
        Scene base = problems.require(() -> settings.find("scene")
                .map(LessonReader::scene)
                .or(() -> hunt.map(block -> Faults.named(block.get("fault")).broken()))
                .orElse(lessonScene));
        return settings.find("set")
                .flatMap(changes -> problems.attempt(() -> new SceneReader().change(base, changes)))
                .orElse(base);
    }

    /** It comes last, and throws for all of the step's faults. */
    private Presentation presentation(
            Yaml settings, StepNameResolver names, List<Scene> solved, ErrorCollector problems) {
        Optional<FencedCodeBlock> formula = problems.require(() -> blocks.single("formula", "derivation"));
        List<FormulaLine> lines =
                formula.map(block -> lines(block, names, problems)).orElse(List.of());
        PresentationReader reader = problems.require(() -> new PresentationReader(settings, names));
        reader.checkNames(problems);
        problems.throwIfAny();
        return reader.read(
                lines,
                formula.filter(block -> BlockKinds.of(block).equals("derivation"))
                        .isPresent(),
                blocks.single("glsl")
                        .map(block -> blocks.words().within(block).text().stripTrailing())
                        .orElse(""),
                solved);
    }

    /** A line that ends in one backslash goes on in the next. */
    private List<FormulaLine> lines(FencedCodeBlock block, StepNameResolver names, ErrorCollector problems) {
        List<FormulaLine> lines = new ArrayList<>();
        SourceLine place = blocks.firstLineOf(block);
        for (String line : blocks.words().within(block).text().split("(?<![^\\\\]\\\\)\n", -1)) {
            SourceLine own = place;
            if (!line.isBlank()) {
                problems.check(() -> lines.add(names.formulaLine(line.replaceAll("(?<!\\\\)\\\\\n", " "), own)));
            }
            place = place.plus(line.split("\n", -1).length);
        }
        return List.copyOf(lines);
    }
}
