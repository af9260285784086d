package shadowlab.lesson;

import java.util.stream.Stream;
import shadowlab.presentation.Presentation;
import shadowlab.scene.Scene;

/** What a step may show a learner who has got so far with it, so that nothing gives an answer away. */
public record Disclosure(Lesson lesson, Step step, Progress progress) {

    /** The scene to begin with: it has the learner's own numbers, and their own line of code. */
    public Scene start() {
        Stream<Numeric.Problem> problems = Stream.concat(
                step.tasksOf(Numeric.class).stream()
                        .map(it -> progress.practice(it).problem()),
                step.tasksOf(Blank.OfNumber.class).stream().map(progress.sheet(lesson)::problemOf));
        return progress.drawnWithOwnLine(
                step, problems.findFirst().map(it -> it.shownIn(step.start())).orElse(step.start()));
    }

    /** Whether it has a fault that is still to be named. */
    public boolean isHunting() {
        return step.questions().stream().anyMatch(question -> question.isHunt() && !progress.hasAnswered(question));
    }

    /** Whether it holds back its evidence and its goals. Any answer brings them out, since a wrong one needs them most. */
    public boolean isPredicting() {
        return step.questions().stream()
                .limit(1)
                .anyMatch(question ->
                        !question.isHunt() && progress.answer(question).isEmpty() && !progress.hasAnswered(question));
    }

    /** Whether a numeric question is open. In homework, one always is. */
    public boolean isCalculating() {
        return step.numerics().stream()
                .anyMatch(it -> lesson.isStudentCopy() || progress.practice(it).isOpen());
    }

    public boolean withholdsCode() {
        return lesson.isStudentCopy()
                || isHunting()
                || isCalculating()
                || step.shader().isPresent()
                || !step.exercise().stream().allMatch(progress::hasSolved);
    }

    public Presentation presentation() {
        Presentation shown = isHunting() ? step.presentation() : step.unmasked();
        if (isPredicting() || lesson.isStudentCopy()) {
            shown = step.withoutEvidence();
        }
        return isCalculating() ? shown.withoutMeasurements() : shown;
    }
}
