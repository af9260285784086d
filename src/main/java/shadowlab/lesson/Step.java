package shadowlab.lesson;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.analysis.Readouts;
import shadowlab.collections.Lists;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.formula.Formula;
import shadowlab.io.SourceLine;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Readout;
import shadowlab.text.Keyword;

/**
 * One screen of a lesson. It starts from its own scene, so it looks the same however it is reached.
 *
 * @param originalTitle as its author wrote it, whatever the language is
 * @param notes for the speaker
 * @param tasks in the order that they are written
 * @param evidence the panes and marks that wait until its first question has an answer
 * @param played its time, or one of its sliders, if that starts to move by itself
 * @param formulas every formula in it, for {@link LessonChecker} to typeset
 */
public record Step(
        String id,
        String title,
        String originalTitle,
        Prose text,
        Prose notes,
        List<ScoredTask> tasks,
        Scene start,
        Presentation presentation,
        Set<String> evidence,
        Optional<NumberParameter> played,
        List<LocatedFormula> formulas) {

    /** A scene file, as a step with no text. */
    public static Step of(String id, String title, Scene scene) {
        return new Step(
                id,
                title,
                title,
                Prose.EMPTY,
                Prose.EMPTY,
                List.of(),
                scene,
                Presentation.showcase(scene),
                Set.of(),
                Optional.empty(),
                List.of());
    }

    public <T extends Task> List<T> tasksOf(Class<T> kind) {
        return tasks.stream()
                .map(ScoredTask::task)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** A hunt comes first. */
    public List<Question> questions() {
        return tasksOf(Question.class).stream()
                .sorted(Comparator.comparing(it -> !it.isHunt()))
                .toList();
    }

    /** Those of a students' copy too. */
    public List<Numeric> numerics() {
        return Lists.concat(
                tasksOf(Numeric.class),
                tasksOf(Blank.OfNumber.class).stream()
                        .map(Blank.OfNumber::numeric)
                        .toList());
    }

    public List<Goal> goals() {
        return tasksOf(Goal.class);
    }

    public Optional<Exercise> exercise() {
        return tasksOf(Exercise.class).stream().findFirst();
    }

    public Optional<ShaderTask> shader() {
        return tasksOf(ShaderTask.class).stream().findFirst();
    }

    /** The readouts in its text and its formula that would give a numeric question's answer away. */
    public Set<ConceptTag> telltales() {
        List<Readout> shown = Stream.concat(
                        text.values(), presentation.formula().stream().flatMap(line -> line.values().stream()))
                .distinct()
                .flatMap(name -> Readouts.find(name).stream())
                .toList();
        return numerics().stream()
                .flatMap(numeric -> Stream.concat(Stream.of(numeric.answer()), numeric.telltalesAmong(shown)))
                .map(Readout::tag)
                .collect(Collectors.toSet());
    }

    /** As it begins, with nothing in it that gives an answer away, in a scene that may have other numbers. */
    public ViewState unanswered(Scene scene) {
        return ViewState.of(
                        scene,
                        numerics().isEmpty()
                                ? withoutEvidence()
                                : withoutEvidence().withoutMeasurements())
                .showing(scene, DisplayOptions.USUAL.withholding(telltales()));
    }

    /** Its id as it is written, if it has one. */
    public Optional<String> givenId() {
        return Optional.of(ProgressIds.lastPart(id))
                .filter(part -> part.startsWith("#"))
                .map(part -> part.substring(1));
    }

    /** Whether it was given this id in its file. */
    public boolean hasId(String given) {
        return givenId().filter(given::equalsIgnoreCase).isPresent();
    }

    /** What is on screen until the learner has made a prediction. */
    public Presentation withoutEvidence() {
        return presentation
                .withPanes(presentation.panes().stream()
                        .filter(pane -> !evidence.contains(Keyword.of(pane)))
                        .collect(Collectors.toSet()))
                .withLayers(presentation.layers().stream()
                        .filter(layer -> !evidence.contains(layer))
                        .collect(Collectors.toSet()));
    }

    /** What is on screen once the step's fault has been named: the code that causes it, and the switches. */
    public Presentation unmasked() {
        if (questions().stream().noneMatch(Question::isHunt)) {
            return presentation;
        }
        Set<PaneKind> panes = EnumSet.of(PaneKind.VIEW, PaneKind.CODE);
        // There is room for one of the panes that held the evidence.
        presentation.panes().stream()
                .filter(PaneKind::isPicture)
                .max(Comparator.naturalOrder())
                .ifPresent(panes::add);
        if (!presentation.controls().isEmpty()) {
            panes.add(PaneKind.CONTROLS);
        }
        return presentation.withPanes(panes);
    }

    /** A formula, and where it was written. */
    public record LocatedFormula(Formula formula, SourceLine place) {}
}
