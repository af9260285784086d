package shadowlab.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shadowlab.effect.Edit;
import shadowlab.figure.ConceptTag;
import shadowlab.lesson.Course;
import shadowlab.lesson.Disclosure;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.LessonSummary;
import shadowlab.lesson.Progress;
import shadowlab.lesson.Step;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.text.Text;

/** Where the user is: at a step of a lesson, or in the sandbox. */
public final class Navigator implements ViewStateListener {
    private final Lab lab;
    private final Progress own;
    private Progress progress;
    private final Sandbox sandbox;
    private List<Lesson> ownLessons = List.of();
    private Position position;
    private @Nullable UndoHistory stepHistory;

    /** Those of the step that had them last. Finding them takes several scenes, so it is not done for each frame. */
    private Set<ConceptTag> telltales = Set.of();

    private @Nullable Step telltalesOf;

    /** The visit counts arrivals, so that starting a step afresh is a new position. */
    public record Position(Lesson lesson, int index, int visit) {
        public Step step() {
            return lesson.steps().get(index);
        }

        public boolean isLast() {
            return index == lesson.steps().size() - 1;
        }
    }

    public Navigator(Lab lab, Progress.Bookmark first, Progress own) {
        this.lab = lab;
        this.own = own;
        sandbox = new Sandbox(lab);
        progress = own;
        position = new Position(first.lesson(), first.step(), 0);
        ownLessons = first.lesson().isBuiltIn() ? List.of() : List.of(first.lesson());
        ownLessons.forEach(own::migrate);
    }

    /** In the sandbox, it is the step that was left. */
    public Position position() {
        return position;
    }

    public boolean inSandbox() {
        return sandbox.isShown();
    }

    public Sandbox sandbox() {
        return sandbox;
    }

    /** Homework is always the user's own, even on the full screen. */
    public Progress progress() {
        return position.lesson().isStudentCopy() ? own : progress;
    }

    public Disclosure disclosure() {
        return new Disclosure(position.lesson(), position.step(), progress());
    }

    /** Those from the user's own files, in order. */
    public List<Lesson> ownLessons() {
        return ownLessons;
    }

    public void open(List<Lesson> lessons, int step) {
        ownLessons = lessons.get(0).isBuiltIn() ? ownLessons : lessons;
        ownLessons.forEach(own::migrate);
        goTo(lessons.get(0), step, false);
    }

    /** At the step where it was left, or afresh if it is finished. */
    public void resume(LessonSummary lesson) {
        boolean finished = progress.finishedSteps(lesson) == lesson.stepIds().size();
        open(lesson.lesson().get(), finished ? 0 : progress.placeIn(lesson).orElse(0));
    }

    public void forget(List<LessonSummary> lessons) {
        lessons.forEach(progress::forget);
        if (lessons.stream()
                .anyMatch(lesson -> lesson.source().equals(position.lesson().source()))) {
            stepHistory = null;
            open(position.lesson(), 0);
        }
    }

    @Override
    public void show(ViewState state) {
        setOptions();
        if (!inSandbox()) {
            progress().review(position.step());
            position.step()
                    .shader()
                    .filter(task ->
                            !disclosure().isHunting() && Edit.in(lab.scene()).isEmpty())
                    .ifPresent(task -> lab.rewrite(task.edit()::applyTo));
            Presentation wanted = disclosure().presentation();
            if (!lab.presentation().panes().equals(wanted.panes())
                    || !lab.presentation().layers().equals(wanted.layers())) {
                lab.present(wanted);
            }
        }
    }

    /** Must come before any scene is shown whose answer is to be hidden. */
    public void setOptions() {
        lab.set(
                DisplayOptions.Option.CODE_WITHHELD,
                !inSandbox() && disclosure().withholdsCode());
        lab.withhold(!inSandbox() && disclosure().isCalculating() ? telltales() : Set.of());
        lab.set(
                DisplayOptions.Option.FEW_BUTTONS,
                !inSandbox() && position.lesson().front().fewButtons());
    }

    private Set<ConceptTag> telltales() {
        if (!position.step().equals(telltalesOf)) {
            telltalesOf = position.step();
            telltales = telltalesOf.telltales();
        }
        return telltales;
    }

    public void open(Lesson lesson, int step) {
        goTo(lesson, step, false);
    }

    /** A class finds every question unanswered, and what it does is not the teacher's own progress. */
    public void setPresenting(boolean presenting) {
        progress = presenting ? Progress.unsaved() : own;
        position = new Position(position.lesson(), position.index(), position.visit() + 1);
        // A goal that was shown to the class would be ticked for the teacher too.
        boolean showsSolution = !presenting
                && position.step().goals().stream()
                        .anyMatch(goal -> !own.hasReached(goal) && goal.isMetBy(lab.scene()));
        if (!inSandbox() && (showsSolution || !position.step().numerics().isEmpty())) {
            lab.jumpTo(disclosure().start());
        }
        setOptions();
    }

    /** Returns to a step of the same lesson, as it was at some earlier time. */
    public void restore(int index, Progress then, Scene scene) {
        progress = then;
        goTo(position.lesson(), index, false);
        lab.jumpTo(scene);
    }

    /** Where the user is, in words. */
    public String source() {
        return inSandbox()
                ? Text.of("sandbox.title")
                : Text.of(
                        "phrase.named",
                        position.lesson().title(),
                        position.step().title());
    }

    /** Takes up a lesson whose file has changed, at the step of the same id or title, or else of the same number. */
    public void reload(Lesson changed) {
        own.migrate(changed);
        ownLessons = ownLessons.stream()
                .map(lesson -> lesson.source().equals(changed.source()) ? changed : lesson)
                .toList();
        if (position.lesson().source().equals(changed.source())) {
            Step left = position.step();
            int sameId = LessonSummary.of(changed)
                    .stepIds()
                    .indexOf(changed.renames().getOrDefault(left.id(), left.id()));
            int index = sameId >= 0
                    ? sameId
                    : Math.min(position.index(), changed.steps().size() - 1);
            position = new Position(changed, index, position.visit() + 1);
            stepHistory = null;
            if (!inSandbox()) {
                goTo(changed, index, false);
            }
        }
    }

    /** Takes up the same lesson in other words, and keeps the scene. */
    public void reword(Lesson lesson) {
        Scene scene = lab.scene();
        reload(lesson);
        if (!inSandbox()) {
            showInStep(scene);
        }
    }

    /** Goes to where another one is, with the course in the current language. */
    public void takeOver(Navigator former) {
        Lesson lesson = former.position.lesson();
        ownLessons = former.ownLessons;
        goTo(lesson.isBuiltIn() ? Course.lesson(lesson.name()) : lesson, former.position.index(), false);
        if (!former.inSandbox()) {
            showInStep(former.lab.scene());
        }
        sandbox.takeOver(former.sandbox);
    }

    /** An exercise's shader is opened again, since its comments are words too. */
    private void showInStep(Scene scene) {
        lab.jumpTo(position.step()
                .shader()
                .filter(task -> Edit.in(scene).isPresent())
                .map(task -> task.edit().applyTo(scene))
                .orElse(scene));
        lab.play(position.step().played());
    }

    public void goToStep(int index) {
        goTo(position.lesson(), index, !inSandbox());
    }

    public void back() {
        if (position.index() > 0) {
            goToStep(position.index() - 1);
        }
    }

    public void next() {
        if (!position.isLast()) {
            goToStep(position.index() + 1);
        } else if (!position.lesson().isStudentCopy()) {
            following().ifPresentOrElse(lesson -> open(lesson.get(), 0), sandbox::takeScene);
        }
    }

    public boolean hasNextLesson() {
        return following().isPresent();
    }

    /** A built-in one is not read until it is wanted. */
    private Optional<Supplier<Lesson>> following() {
        Lesson now = position.lesson();
        return now.isBuiltIn()
                ? Course.after(now.name()).map(name -> () -> Course.lesson(name))
                : ownLessons.stream()
                        .dropWhile(lesson -> !lesson.source().equals(now.source()))
                        .skip(1)
                        .findFirst()
                        .map(lesson -> () -> lesson);
    }

    /** Goes back to how the step or the sandbox began. The change to the scene can be undone. */
    public void reset() {
        if (inSandbox()) {
            lab.glideTo(lab.presentation().landmarks().get(0));
        } else {
            progress().forget(position.step());
            lab.glideTo(disclosure().start());
            position = new Position(position.lesson(), position.index(), position.visit() + 1);
        }
    }

    private void goTo(Lesson lesson, int index, boolean gliding) {
        // A visit to the sandbox costs none of the work on a step.
        boolean returns = inSandbox() && lesson.steps().get(index).equals(position.step());
        sandbox.leave();
        position = new Position(lesson, index, position.visit() + 1);
        stepHistory = returns && stepHistory != null
                ? stepHistory
                : new UndoHistory(disclosure().start());
        progress.arriveAt(lesson, position.step());
        setOptions();
        lab.enter(stepHistory, disclosure().presentation(), gliding);
        lab.play(position.step().played());
    }
}
