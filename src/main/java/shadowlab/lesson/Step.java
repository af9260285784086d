package shadowlab.lesson;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import shadowlab.figure.formula.Formula;
import shadowlab.io.SourceLine;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.presentation.Presentation;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.text.Keyword;

/**
 * One screen of a lesson. It starts from its own scene, so it looks the same however it is reached.
 *
 * @param evidence the panes and marks that wait until its first question has an answer
 * @param plays whether its time starts to run by itself
 * @param formulas every formula in it, for {@link LessonChecker} to typeset
 */
public record Step(
        String id,
        String title,
        Prose text,
        List<Question> questions,
        List<Goal> goals,
        Optional<Exercise> exercise,
        Optional<ShaderTask> shader,
        Scene start,
        Presentation presentation,
        Set<String> evidence,
        boolean plays,
        List<LocatedFormula> formulas) {

    /** Whether it was given this id in its file. */
    public boolean hasId(String given) {
        return ProgressIds.lastPart(id).equalsIgnoreCase("#" + given);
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
        if (questions.stream().noneMatch(Question::isHunt)) {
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
